import { expect, test } from 'vitest'
import { titleOfSummary } from '../../../src/api/openapi/summary.js'

const MORE = 'Nothing happens if it is hot already, or if there is too little water in it.'

test.each([
  ['Boil a\nkettle.', 'Boil a kettle', true],
  ['Boil a `Kettle` **now**', 'Boil a Kettle now', true],
  ['Match /a/**/b/** and <b>', 'Match /a/**/b/** and <b>', true],
  ['Boil a [kettle](https://example.com)', 'Boil a kettle', false],
  [`Boil water, e.g. Evian. ${MORE}`, 'Boil water, e.g. Evian', false],
  [`Boil a kettle\n\n${MORE} ${MORE}`, 'Boil a kettle', false],
  ['and so on '.repeat(20), '', false],
  ['', '', true],
])('the title of %j', (summary, title, isWhole) => {
  expect(titleOfSummary(summary)).toEqual({ title, isWhole })
})
