import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRows } from '../../../src/importers/jekyll/data-files.js'

test('any quoted cells are read back', () => {
  const cell = fc.string({ unit: fc.constantFrom('a', ',', '"', '\n', ' '), minLength: 1 })
  fc.assert(
    fc.property(fc.array(fc.tuple(cell, cell)), (rows) => {
      const text = rows.map((row) => `${row.map((one) => `"${one.replaceAll('"', '""')}"`).join(',')}\n`).join('')
      expect(parseRows(`x,y\n${text}`, ',')).toEqual(rows.map(([x, y]) => ({ x, y })))
    }),
  )
})

test('an empty cell has no value, and a stray quote is text', () => {
  expect(parseRows('x\ty\n\t5" lid\n\n"a"b\t', '\t')).toEqual([
    { x: null, y: '5" lid' },
    { x: '"a"b', y: null },
  ])
})
