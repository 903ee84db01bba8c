import { expect, test } from 'vitest'
import { render } from '../rendering.js'

test('a formula that cannot be read is shown as code, and named', async () => {
  const page = await render('a\nb $\\nope<$')
  expect(page.html).toBe('<p>a\nb <code>$\\nope&lt;$</code></p>')
  expect(page.said).toEqual([expect.stringMatching(/^docs\/page.md:2: warning: the formula cannot be read: .*\\nope/)])
})

test.each(['\\def\\a{\\a\\a}\\a', '{'.repeat(4000), 'x'.repeat(10_001)])(
  'a runaway formula is a warning (%#)',
  async (tex) => {
    expect((await render(`$$\n${tex}\n$$`)).problems).toMatchObject([{ severity: 'warning', line: 1 }])
  },
)

test('a formula holds no markup and no link of its author', async () => {
  expect((await render('$\\text{<b>}$ $\\href{javascript:a}{b}$')).html).not.toMatch(/<b>|href=/)
})
