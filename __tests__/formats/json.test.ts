import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from '../../src/formats/json.js'
import { formatProblem } from '../../src/problems/problem.js'
import { Problems } from '../../src/problems/problems.js'

function read(text) {
  const problems = new Problems()
  const document = problems.attempt(() => parseJson(text, { file: 'a.json', firstLine: 1 }, problems))
  return { document, data: document?.data, said: problems.list().map(formatProblem).join() }
}

test('it agrees with JSON.parse', () => {
  fc.assert(
    fc.property(fc.json({ stringUnit: 'binary' }), (text) => void expect(read(text).data).toEqual(JSON.parse(text))),
  )
})

test('comments and trailing commas are skipped, and each key knows its line', () => {
  const { data, document, said } = read('{\n "a": "//b", // c\n /* d */ "e": [1,\n2,],\n}')
  expect([data, said, document.lineOf(['e', 1]), document.lineOf(['e', 9])]).toEqual([
    { a: '//b', e: [1, 2] },
    '',
    4,
    3,
  ])
})

test.each(["{ a: 'https://b' }", '# note\n{"a": "https://b"}', 'a: https://b'])('%j is read as YAML', (text) => {
  expect(read(text)).toMatchObject({ data: { a: 'https://b' }, said: expect.stringMatching(/warning: .*read as YAML/) })
})

test.each([
  ['{\n "a": 1\n "b": 2\n}', /^a.json:3: error: invalid JSON: unexpected "b"\. Put a comma/],
  ['[1 2]', /^a.json:1: error: invalid JSON: unexpected "2"/],
  ['{\n "a": [1,\n', /^a.json:2: error: invalid JSON: it ends too early/],
  ['{\n a: 1, // b\n c: 2 }', /^a.json:2: error: invalid JSON: unexpected "a"\. Put names/],
  ['{"a": 1,\n"a": 2}', /^a.json:2: error: invalid JSON: "a" is given twice/],
  ['['.repeat(50_000), /error: the JSON is nested more than 100 levels deep/],
])('a fault is explained (%#)', (text, message) => {
  expect(read(text).said).toMatch(message)
})
