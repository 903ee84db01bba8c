import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { smartSymbols: true }

test.each([
  ['(c) a --> b <--> c +/- 1/2', '<p>© a → b ↔ c ± ½</p>'],
  ['1/2/2020 `-->` 11/2', '<p>1/2/2020 <code>--></code> 11/2</p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
