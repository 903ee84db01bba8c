import { expect, test } from 'vitest'
import { compileMkdocs, wordsOf } from './site.js'

const FILES = {
  '../README.md': '# Read\n\nbefore <!--s-->within<!--e--> after\n',
  '../parts/1.txt': 'one\ntwo\n',
  '../parts/2.txt': '[link](gone.md)\n',
  '../parts/loop.md': '{% include-markdown "./loop.md" %}',
  '../.env': 'KEY=value',
}
const build = (body) => compileMkdocs('plugins: [include-markdown]', { ...FILES, 'index.md': body })

test.each([
  ['a {%\n  include-markdown "../README.md"\n  start="<!--s-->" end=\'<!--e-->\'\n%} b', '<p>a within b</p>'],
  ['{% include-markdown "../README.md" heading-offset=2 %}', '<h3 id="read">'],
  [
    '- a\n\n    ```\n    {% include "../parts/*.txt" exclude="../parts/2.txt" trailing-newlines=false %}\n    ```',
    '<code>one\ntwo</code>',
  ],
])('%j', async (body, html) => {
  const built = await build(body)
  expect([built.read('/'), built.problems]).toEqual([expect.stringContaining(html), []])
})

test.each([
  ['{% include-markdown "../parts/2.txt" %}', 'parts/2.txt:1: warning: link to "gone.md"'],
  ['{% include "../parts/1.txt" %}\n[a](gone.md)', 'docs/index.md:2: warning: link to "gone.md"'],
  ['\n{% include "../../outside" %}', 'docs/index.md:2: warning: include of "../../outside" has no target'],
  ['{% include "../README.md" start="none" %}', 'docs/index.md:1: warning: the include finds no "none"'],
  ['{% include "../parts/loop.md" %}', 'parts/loop.md:1: error: includes are nested more than'],
])('%j is reported', async (body, problem) => {
  expect((await build(body)).problems).toEqual([expect.stringContaining(problem)])
})

test('a private file is never included', async () => {
  expect(wordsOf((await build('a {% include "../.env" %}')).read('/'))).toBe('a')
})
