import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseAnyYaml, parseYaml } from '../../src/formats/yaml.js'
import { Problems } from '../../src/problems/problems.js'

const source = { file: 'a.yml', firstLine: 2 }

test('the quick way of reading plain fields agrees with the library', () => {
  const piece = fc.oneof(
    fc.constantFrom('a', 'é', 'Null', 'true', ' ', ':', '#', '"', ',', '[', '1', '-', '\u00a0', '\u2028', '\t'),
    fc.string({ unit: 'binary', maxLength: 1 }),
  )
  const line = fc
    .tuple(fc.constantFrom('a', 'b', 'c_1', 'null'), fc.constantFrom('x', ''), fc.array(piece, { maxLength: 3 }))
    .map(([key, start, pieces]) => `${key}: ${start}${pieces.join('')}\n`)
  const outcome = (parse, text) => {
    const document = new Problems().attempt(() => parse(text, source))
    return document && [document.data, document.withDates(), document.lineOf(['b'])]
  }
  fc.assert(
    fc.property(fc.array(line, { maxLength: 2 }), (lines) => {
      expect(outcome(parseYaml, lines.join(''))).toEqual(outcome(parseAnyYaml, lines.join('')))
    }),
    { numRuns: 2000 },
  )
})

test('each key knows its line in the file', () => {
  const { lineOf } = parseYaml('a: 1\nb:\n  - x: 1\n  - y: 2\n    z: 3\n', source)
  expect([['a'], ['b', 1, 'z'], ['b', 1, 'missing']].map(lineOf)).toEqual([2, 6, 5])
})

test.each([
  [
    'aliases that multiply',
    `a0: &a0 [x, x]\n${Array.from({ length: 30 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`).join('')}`,
  ],
])('%s are refused', (_, text) => {
  const problems = new Problems()
  problems.attempt(() => parseYaml(text, source))
  expect(problems.list()).toMatchObject([{ file: 'a.yml', severity: 'error' }])
})

test.each([
  `a: ${'['.repeat(20_000)}${']'.repeat(20_000)}`,
  `a: ${'{a: '.repeat(101)}${'}'.repeat(101)}`,
  '- '.repeat(20_000),
  Array.from({ length: 2000 }, (_, depth) => `${' '.repeat(depth)}a:\n`).join(''),
])('deep nesting gets a plain message (%#)', (text) => {
  expect(() => parseYaml(text, source)).toThrow('the YAML is nested more than 100 levels deep')
})
