import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findDirectives } from '../../../src/api/python/directives.js'

const found = (body) => findDirectives(body).map(({ name, start, end }) => `${name} ${start}-${end}`)

test.each([
  ['::: a.b\n    options:\n      x: 1\n\n      y: 2\nText', ['a.b 0-5']],
  ['::: a.b\n\n    options:\n      x: 1', ['a.b 0-4']],
  ['::: a.b\n\n    code()', ['a.b 0-1']],
  ['=== "Tab"\n\n    ::: a\n    ::: b\n\n    Text', ['a 2-3', 'b 3-4']],
  ['::: tip\n::: a.b\n:::', ['a.b 1-2']],
  ['::: box\n::: tip Title\n:::\n:::', []],
  ['::: a.b and words', []],
])('%j', (body, expected) => {
  expect(found(body)).toEqual(expected)
})

test('directives never overlap, and each starts at its own line', () => {
  const line = fc.constantFrom(
    '',
    '::: a',
    '  ::: a.b',
    '## ::: a',
    ':::',
    '    options:',
    '```',
    '<!--',
    '-->',
    '- x',
    '\tx',
  )
  const property = fc.property(fc.array(line), (lines) => {
    let done = 0
    for (const { name, start, end } of findDirectives(lines.join('\n'))) {
      expect([start >= done, end > start, lines[start].endsWith(`::: ${name}`)]).toEqual([true, true, true])
      done = end
    }
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
