import fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { describe, expect, test } from 'vitest'
import { markChanges } from '../../src/diff/marks.js'
import { marked } from './marked.js'

const withoutMarks = (html) =>
  html.replace(
    /<template data-preview-mark.*?<\/template>|<ins data-[^>]*>|<\/ins>| data-preview-mark="\w+"| data-preview-line/gs,
    '',
  )
const table = (...rows) => `<table>${rows.map((row) => `<tr><td>${row.join('</td><td>')}</td></tr>`).join('')}</table>`

describe('prose', () => {
  test.each([
    ['<p>Run the old tool.</p>', '<p>Run the\nnew tool.</p>', '<p>Run the\n[-old-]{+new+} tool.</p>'],
    ['<p>Keep a b c end</p>', '<p>Keep x y z c end</p>', '<p>Keep [-a b-]{+x y z+} c end</p>'],
    ['<p>one two</p>', '<p>one two <b>and</b> more</p>', '<p>one two <b>{+and+}</b> {+more+}</p>'],
    ['<p>Now keep the old text</p>', '<p>keep the text</p>', '<p>[-Now -]keep the[- old-] text</p>'],
    ['<p>a &lt;b&gt; c d</p>', '<p>a &amp; c d</p>', '<p>a [-&lt;b&gt;-]{+&amp;+} c d</p>'],
    ['<p>请先安装这个工具。</p>', '<p>请先下载这个\n工具。</p>', '<p>请先[-安装-]{+下载+}这个\n工具。</p>'],
    ['<p>We 👩‍🚀 it</p>', '<p>We 👩‍🔬 it</p>', '<p>We [-👩‍🚀-]{+👩‍🔬+} it</p>'],
    ['<code>wget -qO- x</code>', '<code>wget -q -O - x</code>', '<code>wget [-<code>-qO-</code>-]{+-q -O -+} x</code>'],
    [
      '<p>A <img src="a" alt="cat" onload="x()"></p>',
      '<p>A <img src="b" alt="cat"></p>',
      '<p>A [-<img src="a" alt="cat">-]{+<img src="b" alt="cat">+}</p>',
    ],
    ['<h2 id="a-b">a b</h2>', '<h2 id="a-c">a c</h2>', '<h2 id="a-c">a [-b-]{+c+}</h2>'],
    ['<h2>a b</h2>', '<h3>a b</h3>', '<h3~>a b</h3>'],
    ['<ul><li>a b</li></ul>', '<ul><li><p>a c</p></li></ul>', '<ul><li><p>a [-b-]{+c+}</p></li></ul>'],
  ])('%s → %s', (before, after, expected) => expect(marked(before, after)).toBe(expected))

  test('an edited paragraph is told from a new and a deleted one', () => {
    expect(marked('<p>Gone away</p><p>one two three</p>', '<p>one two four</p><p>Brand new</p>')).toBe(
      '<p->[-Gone away-]</p><p>one two [-three-]{+four+}</p><p+>{+Brand new+}</p>',
    )
  })
})

describe('tables', () => {
  test('a cell, a deleted row and a new one', () => {
    expect(marked(table(['port', '80'], ['old', 'x']), table(['new', 'y'], ['port', '443']))).toBe(
      '<table><tr+><td+>{+new+}</td><td+>{+y+}</td></tr><tr><td>port</td><td>[-80-]{+443+}</td></tr>' +
        '<tr-><td->[-old-]</td><td->[-x-]</td></tr></table>',
    )
  })

  test('a deleted column', () => {
    expect(marked(table(['a', 'b', 'c']), table(['a', 'c']))).toBe(
      '<table><tr><td>a</td><td->[-b-]</td><td>c</td></tr></table>',
    )
  })
})

test('no mark goes inside what cannot hold one', () => {
  for (const tag of ['svg', 'math', 'textarea', 'script', 'style']) {
    const [before, after] = ['a b', 'a c'].map((text) => `<${tag}>${text}</${tag}>`)
    expect(markChanges(before, after)).toContain(after)
  }
})

test('what was deleted brings no script, handler or id with it', () => {
  const before = '<div id="a" onclick="x()">text &lt;b&gt;<script>x()</script><iframe src="/x"></iframe></div>'
  expect(marked(before, '')).toBe('<div->[-text &lt;b&gt;[iframe]-]</div>')
})

describe('huge pages', () => {
  const paragraphs = (count, text) => Array.from({ length: count }, (_, n) => `<p>${text(n)}</p>`).join('')

  test('every paragraph edited', () => {
    const [before, after] = ['old', 'new'].map((word) => paragraphs(3000, (n) => `part ${n} has the ${word} word`))
    expect(marked(before, after)).toBe(paragraphs(3000, (n) => `part ${n} has the [-old-]{+new+} word`))
  })

  test('nothing in common is struck out whole', () => {
    const [before, after] = ['a', 'b'].map((letter) => Array.from({ length: 20_000 }, (_, n) => letter + n).join(' '))
    expect(marked(before, after)).toBe(`[-${before}-]{+${after}+}`)
  })

  test('deep nesting', () => {
    const [before, after] = ['old', 'new'].map((word) => `${'<div><b>'.repeat(3000)}the ${word}`)
    expect(marked(before, after)).toContain('the [-old-]{+new+}')
  })
})

describe('for any two bodies', () => {
  const tags = ['p', 'li', 'ul', 'td', 'tr', 'table', 'b', 'a', 'pre', 'code', 'svg', 'h2']
  const fragment = fc.constantFrom(
    ...tags.flatMap((tag) => [`<${tag}>`, `</${tag}>`]),
    ...[
      'one',
      'two',
      ' ',
      '\n',
      '字',
      '&amp;',
      '&nvlt;',
      '<br>',
      '<hr />',
      '<img src="a>">',
      '</p >',
      '<!-- c -->',
      '<',
    ],
    '<span class="line">',
    '<pre class="mermaid">',
    '<a href="/x">',
    '<a href="/y">',
  )
  const body = fc.array(fragment, { maxLength: 25, size: 'max' }).map((parts) => parts.join(''))

  test('taking the marks out gives the new body', () => {
    fc.assert(
      fc.property(body, body, (before, after) => withoutMarks(markChanges(before, after)) === after),
      { numRuns: 1000 },
    )
  })

  test('the marks change neither its text nor its elements', () => {
    const read = (html) => {
      const seen = []
      new Parser({
        onopentag: (name, { src }) => name === 'ins' || seen.push(`(${name} ${src})`),
        ontext: (text) => seen.push(text),
      }).end(html.replace(/<template.*?<\/template>/gs, '<!---->'))
      return seen.join('')
    }
    fc.assert(
      fc.property(body, body, (before, after) => void expect(read(markChanges(before, after))).toBe(read(after))),
      { numRuns: 1000 },
    )
  })

  test('a body has no marks against itself', () => {
    fc.assert(fc.property(body, (html) => markChanges(html, html) === html))
  })
})
