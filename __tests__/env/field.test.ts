import fc from 'fast-check'
import { expect, test } from 'vitest'
import { getEnvFieldType, validateEnvVariable } from '../../src/env/field.js'

const filled = fc.string({ unit: 'grapheme', minLength: 1 })
const errorsOf = (text, field) => validateEnvVariable(text, field).errors ?? []

test('any text is a string, and comes back unchanged', () => {
  fc.assert(
    fc.property(filled, (value) => {
      expect(validateEnvVariable(value, { type: 'string', default: 'x' })).toEqual({ ok: true, value })
    }),
  )
})

test('lengths count characters, and every broken rule is listed', () => {
  const characters = fc.array(fc.constantFrom('a', 'é', '😀'), { minLength: 1 })
  fc.assert(
    fc.property(characters, fc.nat(12), (list, bound) => {
      const expected = list.length === bound ? [] : [list.length < bound ? 'min' : 'max', 'length']
      expect(errorsOf(list.join(''), { type: 'string', min: bound, max: bound, length: bound })).toEqual(expected)
    }),
  )
})

test('a text keeps the rules made of its own parts, in either spelling', () => {
  fc.assert(
    fc.property(filled, filled, filled, (start, includes, end) => {
      for (const affixes of [
        { startsWith: start, endsWith: end },
        { starts_with: start, ends_with: end },
      ]) {
        const field = { type: 'string', includes, ...affixes }
        expect(errorsOf(start + includes + end, field)).toEqual([])
        expect(errorsOf('\0', field)).toEqual(['includes', 'startsWith', 'endsWith'])
      }
    }),
  )
})

test('a number is read exactly, and lies on one side of a bound', () => {
  fc.assert(
    fc.property(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -100, max: 100 }), (quarters, bound) => {
      const [value, text] = [quarters / 4, (quarters / 4).toFixed(2)]
      expect(validateEnvVariable(text, { type: 'number' })).toEqual({ ok: true, value })
      const broken = value === bound ? ['gt', 'lt'] : value < bound ? ['min', 'gt'] : ['max', 'lt']
      const field = { type: 'number', min: bound, max: bound, gt: bound, lt: bound, int: true }
      expect(errorsOf(text, field)).toEqual(quarters % 4 === 0 ? broken : [...broken, 'int'])
    }),
  )
})

test.each(['80abc', '1e3', '0x10', '1,000', '1_000', ' 1', '1\n', '1.', '-', 'Infinity', 'NaN', '9007199254740993'])(
  '%j is not a plain decimal',
  (text) => expect(errorsOf(text, { type: 'number' })).toEqual(['type']),
)

test('only an unset variable takes the default', () => {
  const fields = fc.constantFrom(
    { type: 'number', default: 0 },
    { type: 'boolean', default: false },
    { type: 'enum', values: ['a'], default: 'a' },
  )
  fc.assert(
    fc.property(fields, filled, fc.constantFrom('', undefined), (field, text, unset) => {
      expect(validateEnvVariable(unset, field)).toEqual({ ok: true, value: field.default })
      expect(errorsOf(`${text}?`, { ...field, optional: true })).toEqual(['type'])
      expect(errorsOf(unset, { ...field, default: undefined })).toEqual(['missing'])
    }),
  )
})

test.each([
  ['https://example.com/a?b#c', []],
  ['postgres://user@db/name', []],
  ['mailto:a@example.com', []],
  ...['example.com', 'localhost:3000', 'https://', ' https://a.b', 'javascript:a()'].map((text) => [text, ['url']]),
])('%j as a URL', (text, errors) => expect(errorsOf(text, { type: 'string', url: true })).toEqual(errors))

test('types are TypeScript', () => {
  expect(getEnvFieldType({ type: 'number', optional: true, default: 0 })).toBe('number')
  expect(getEnvFieldType({ type: 'enum', values: ["it's", '\\\n'], optional: true })).toBe(
    String.raw`'it\'s' | '\\\n' | undefined`,
  )
})
