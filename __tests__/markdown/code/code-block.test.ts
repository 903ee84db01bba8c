import { expect, test } from 'vitest'
import { readBlock } from './read-block.js'

test("a known language has Chroma's markup, and no span for plain text", async () => {
  expect((await readBlock('Go', 'return a', '')).html).toBe(
    '<pre class="chroma" data-lang="go"><code>' +
      '<span class="line"><span class="cl"><span class="k">return</span> a\n</span></span>' +
      '<span class="line"><span class="cl"></span></span></code></pre>',
  )
})

test.each([
  ['', '<code>'],
  ['nosuch', '<code class="language-nosuch">'],
  ['constructor', '<code class="language-constructor">'],
  ['<b>', '<code class="language-&lt;b&gt;">'],
])('the language %j is plain', async (info, tag) => {
  expect((await readBlock(info, 'a < b')).html).toBe(`<pre>${tag}a &lt; b</code></pre>`)
})

test('a title is the caption, as text', async () => {
  expect((await readBlock('title="<a>"', 'x')).html).toBe(
    '<figure class="code-block"><figcaption>&lt;a&gt;</figcaption><pre><code>x</code></pre></figure>',
  )
})

test.each(['js', 'nosuch'])('%s has line numbers of one width, and marks', async (language) => {
  const block = await readBlock(`${language} linenums="9" {2}`, 'a', 'b')
  expect(block.tokens('ln')).toEqual([' 9', '10'])
  expect(block.marks).toEqual(['', 'hl'])
})

test('a block of more than 10,000 lines keeps its text and has no markup', async () => {
  const code = 'a\n'.repeat(10_000) + 'z'
  expect((await readBlock('js {1}', code)).html).toBe(`<pre><code class="language-js">${code}</code></pre>`)
})
