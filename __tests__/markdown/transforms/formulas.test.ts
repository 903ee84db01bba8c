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

const textOf = (html) => html.replace(/<[^>]*>/g, '')

test('a reference shows the number of its equation, wherever that stands', async () => {
  const equations = String.raw`\begin{align} a \label{eq:a} \\ b \tag{*} \label{式} \\ c \label{c} \end{align}`
  const page = await render(String.raw`$\eqref{c}$ $\ref{eq:a}$ $x \text{by \eqref{式}}$` + `\n\n$$\n${equations}\n$$`)
  expect(page.said).toEqual([])
  expect(textOf(page.html).replace(/\s/g, '')).toBe('(2)1xby(*)a(1)b(*)c(2)')
  expect(page.html).toContain('<a href="#c">(2)</a>')
  expect(page.ids).toContain('c')
})

test('a reference to no equation is named', async () => {
  expect((await render('a\n$\\eqref{nope}$')).said).toEqual([expect.stringMatching(/:2: warning: .*"nope"/)])
})

test.each(['\\newcommand{\\R}{q}', '\\renewcommand\\R{q}', '\\def\\R{q}', '\\DeclareMathOperator{\\R}{q}'])(
  '%s lasts for the page, and may be given twice',
  async (definition) => {
    const page = await render(`$${definition}$ $${definition}$ $\\R$`)
    expect([page.said, textOf(page.html).replace(/\W/g, '')]).toEqual([[], 'q'])
  },
)
