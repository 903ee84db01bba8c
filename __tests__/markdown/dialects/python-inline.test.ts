import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { pythonRules: true }

test.each([
  ['| a |\n| -- -|', '<table><thead><tr><th>a</th></tr></thead></table>'],
  ['[the *a*]\n[b]\n\n[b]: c.md', '<p><a href="«c.md»">the <em>a</em></a></p>'],
  [
    '[a](my file.md "T") [b](c.md "T")',
    '<p><a href="«my file.md»" title="T">a</a> <a href="«c.md»" title="T">b</a></p>',
  ],
  ['**Note: **a **b:**c', '<p><strong>Note: </strong>a <strong>b:</strong>c</p>'],
  ['**args and **kwargs ~a~', '<p>**args and **kwargs ~a~</p>'],
  [
    'a | b\n-|-\n`x|y` | z',
    '<table><thead><tr><th>a</th><th>b</th></tr></thead><tbody><tr><td><code>x|y</code></td><td>z</td></tr></tbody></table>',
  ],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
