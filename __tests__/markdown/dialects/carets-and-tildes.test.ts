import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { carets: true, subscripts: true }

test.each([
  ['^^a *b*^^ x^2^ H~2~O ~~gone~~', '<p><ins>a <em>b</em></ins> x<sup>2</sup> H<sub>2</sub>O <del>gone</del></p>'],
  ['a^b\\ c^', '<p>a<sup>b c</sup></p>'],
  ['^1.2 or ^2.0, ~/a or ~/b', '<p>^1.2 or ^2.0, ~/a or ~/b</p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
