import { expect, test } from 'vitest'
import { marked } from './marked.js'

const code = (...lines) =>
  `<pre><code>${lines.map((line, n) => `<span class="line"><span class="ln">${n}</span>${line}${n < lines.length - 1 ? '\n' : ''}</span>`).join('')}</code></pre>`
const lines = (before, after) =>
  marked(before, after).replace(/<span class="ln">\d<\/span>|<\/?(pre|code)>| class="line"/g, '')

test('old lines stand above new ones, and neither line numbers nor the last line break count', () => {
  expect(lines(code('gone()', 'let a = 1', ' run(a)', 'end'), code('let a = 2', '  run(a)', 'end', 'done'))).toBe(
    '[-gone()\n-][-let a = [-1-]\n-][-[- -]run(a)\n-]' +
      '<span+>let a = {+2+}\n</span><span+>{+  +}run(a)\n</span><span>end\n</span><span+>done</span>',
  )
})

test.each([
  ['wget -qO- url', 'wget -q -O - url', '[-wget -[-qO-]- url\n-]{+wget -{+q -O +}- url+}'],
  ['a\nb\nc', 'a\nc', 'a\n[-b\n-]c'],
  ['a', 'a\n\nb', 'a\n{+\n+}{+b+}'],
  ['x &lt; 1', 'x &lt; 2', '[-x &lt; [-1-]\n-]{+x &lt; {+2+}+}'],
  ['', 'a', '{+a+}'],
  // A mark around a line would cross the edge of this element.
  ['a <b>b\nc</b> d', 'a <b>b\nx</b> d', 'a <b>b\n[-c-]{+x+}</b> d'],
])('code with no elements for its lines: %j → %j', (before, after, expected) => {
  expect(lines(`<pre><code>${before}</code></pre>`, `<pre><code>${after}</code></pre>`)).toBe(expected)
})

test('an old line keeps its colours, and a line that is highlighted now is marked', () => {
  expect(lines(code('<span class="k">let</span> a'), code('b'))).toContain('[-<span class="k">let</span> a\n-]')
  expect(lines(code('a'), code('a').replace('"line"', '"line hl"'))).toBe('<span~ class="line hl">a</span>')
})

test('a diagram holds no marks, and its source is compared below it', () => {
  const diagram = (text) => `<pre class="mermaid">graph\n${text}</pre>`
  expect(marked(diagram('a to b'), diagram('a to c'))).toBe(
    '<pre~ class="mermaid">graph\na to c</pre><details open><summary>This diagram changed</summary>' +
      '<pre tabindex="0"><code>graph\n[-a to [-b-]\n-]{+a to {+c+}\n+}</code></pre></details>',
  )
  expect(marked('', diagram('a'))).toBe('<pre+ class="mermaid">graph\na</pre>')
  expect(marked(diagram('a'), '')).toBe('<pre- data-lang="diagram">[-graph\na-]</pre>')
})
