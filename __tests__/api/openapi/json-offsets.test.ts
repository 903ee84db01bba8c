import fc from 'fast-check'
import { expect, test } from 'vitest'
import { jsonOffsets } from '../../../src/api/openapi/json-offsets.js'

function* leavesOf(value, path = []) {
  if (typeof value !== 'object' || value === null) yield [path, value]
  else for (const [key, item] of Object.entries(value)) yield* leavesOf(item, [...path, key])
}

test('the path of every value leads to where it is written', () => {
  const property = fc.property(fc.array(fc.jsonValue()), fc.constantFrom('', '\t'), (value, indent) => {
    const text = ` ${JSON.stringify(value, null, indent)}`
    const offsetOf = jsonOffsets(text)
    for (const [path, leaf] of leavesOf(value)) expect(text.startsWith(JSON.stringify(leaf), offsetOf(path))).toBe(true)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})
