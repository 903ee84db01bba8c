import { expect, test } from 'vitest'
import { parseBlocks } from '../../src/diff/blocks.js'

const readAlike = (a, b) => parseBlocks(a).key === parseBlocks(b).key

test.each([
  ['wrapped prose', '<p>one two\nthree <em>four\nfive</em></p>', '<p>one\ntwo three\n<em>four five</em></p>'],
  ['wrapped Chinese', '<p>安装这个\n工具，\n然后运行</p>', '<p>安装这个工具，然后运行</p>'],
  ['space between blocks', '<ul>\n<li>a</li>\n</ul>\n', '<ul><li> a </li></ul>'],
  ['a comment', '<p>a <!-- note --> b</p>', '<p>a b</p>'],
  ['attributes in another order or wrapped', '<img alt="a\nb" src="/%C3%A9">', "<img src='/é' alt='a b' />"],
  ['an entity', '<p>a &amp; b</p>', '<p>a &#x26; b</p>'],
])('%s is no difference', (_, a, b) => expect(readAlike(a, b)).toBe(true))

test.each([
  ['indentation in code', '<pre><code>a\n  b</code></pre>', '<pre><code>a\n    b</code></pre>'],
  ['a blank line in code', '<pre><code>a\nb</code></pre>', '<pre><code>a\n\nb</code></pre>'],
  ['spaces in inline code', '<code>a b</code>', '<code>a  b</code>'],
  ['a space between words', '<p>a<em>b</em></p>', '<p>a <em>b</em></p>'],
  ['a non-breaking space', '<p>a b</p>', '<p>a\u00a0b</p>'],
  ['a split paragraph', '<p>a b</p>', '<p>a</p><p>b</p>'],
  ['a link target', '<a href="/a/">x</a>', '<a href="/b/">x</a>'],
  ['a script', '<script>a()</script>', '<script>b()</script>'],
  ['text that looks like a tag', '<p>&lt;b&gt;</p>', '<p><b></p>'],
])('%s is one', (_, a, b) => expect(readAlike(a, b)).toBe(false))
