import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { pythonRules: true, fourColumnLists: true, unspacedHeadings: true }

test.each([
  ['a\n{ align=right }', '<p align="right">a</p>'],
  ['## A ## {: #b }', '<h2 id="b">A</h2>'],
  ['## A { data-search-exclude }', '<h2 data-search-exclude="" id="a">A</h2>'],
  ['- a\n\n      b', '<ul><li><p>a</p><p>b</p></li></ul>'],
  ['- a\n\n        code', '<ul><li><p>a</p><pre><code>code</code></pre></li></ul>'],
  ['- a\n      - b', '<ul><li>a<ul><li>b</li></ul></li></ul>'],
  ['a\n    ```\n    b\n    ```\nc', '<p>a</p><pre><code>b</code></pre><p>c</p>'],
  ['[a]\n[a]: https://x.test', '<p><a href="https://x.test">a</a></p>'],
  ['- a\n{#id}\n\n    b', '<ul><li id="id"><p>a</p><p>b</p></li></ul>'],
  ['##Title\n#12 is fixed', '<h2 id="title">Title</h2><p>#12 is fixed</p>'],
  ['a\n\n    code', '<p>a</p><pre><code>code</code></pre>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
