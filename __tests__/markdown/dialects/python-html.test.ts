import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { pythonRules: true }

test.each([
  ['- <div>`a`</div>\n\n<div>`b`</div>', '<ul><li><div><code>a</code></div></li></ul><div>`b`</div>'],
  [
    '<div>\n    <p>a</p>\n\n    <p>b</p>\n</div>\n\n    code',
    '<div>    <p>a</p><p>b</p></div><pre><code>code</code></pre>',
  ],
  ['<div>a</div>\n*b*', '<div>a</div><p><em>b</em></p>'],
  [
    '<details>\n```\n<a>\n```\n</details>\n## B',
    '<details><pre><code>&lt;a&gt;</code></pre></details><h2 id="b">B</h2>',
  ],
  ['<br>\n*a*', '<p><br><em>a</em></p>'],
  ['<!-- a --> *b*', '<p><!-- a --> <em>b</em></p>'],
  ['<div><pre>a\n\n*b*</pre></div>', '<div><pre>a\n\n*b*</pre></div>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
