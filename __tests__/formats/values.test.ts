import { expect, test } from 'vitest'
import { asFlag, asTexts, isSetBy, merged, valueAt } from '../../src/formats/values.js'

test.each([
  [true, [true, 'Yes', ' on ', 'y', 1, '1']],
  [false, [false, 'FALSE', 'off', 'n', 0]],
  [undefined, [undefined, null, '', 'maybe', 2, ['yes']]],
])('the flag is %s', (flag, values) => {
  expect(values.map(asFlag)).toEqual(values.map(() => flag))
})

test('a lone text is a list of one, and what is no text is left out', () => {
  expect([' a ', ['a', 0, ' ', {}, true], null].map(asTexts)).toEqual([['a'], ['a', '0'], []])
})

test('a path finds no inherited key', () => {
  expect(
    [
      ['a', 'b'],
      ['a', 'toString'],
      ['a', 'b', 'c'],
    ].map((path) => valueAt({ a: { b: 1 } }, path)),
  ).toEqual([1, undefined, undefined])
})

test('tables are merged, and a list is replaced with all that is in it', () => {
  const overrides = { theme: { css: ['b'] } }
  expect(merged({ theme: { css: ['a', 'c'], tabs: true } }, overrides)).toEqual({ theme: { css: ['b'], tabs: true } })
  expect([isSetBy(overrides, ['theme', 'css', 1]), isSetBy(overrides, ['theme', 'tabs'])]).toEqual([true, false])
})
