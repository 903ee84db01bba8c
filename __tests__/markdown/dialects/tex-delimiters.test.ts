import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each([
  ['plain', String.raw`a \(x_1 + y_1\) \[b\]`, '$x_1 + y_1$', /^<p>a .* \[b\]<\/p>$/s],
  ['plain', '\\[\nx^2\n\\]', '$$x^2$$', /^<div/],
  ['plain', '\\begin{matrix}\na\n\\end{matrix}', '$$\\begin{matrix}\na\n\\end{matrix}$$', /^<div/],
  ['escaped', String.raw`a \\( x\_1 \\) \(b\)`, '$x_1$', /\(b\)<\/p>$/],
  ['escaped', String.raw`\\[ x^2 \\]`, '$$x^2$$', /^<div/],
])('%s: %j', async (texDelimiters, text, withDollars, around) => {
  const page = await html(text, { markdown: { texDelimiters } })
  expect(page).toContain(/<math.*<\/math>/s.exec(await html(withDollars))[0])
  expect(page).toMatch(around)
})
