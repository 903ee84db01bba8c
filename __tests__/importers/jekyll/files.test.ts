import fc from 'fast-check'
import { expect, test } from 'vitest'
import { matchesGlob } from '../../../src/importers/jekyll/files.js'

test('a glob matches as its regular expression does', () => {
  const text = (...signs) => fc.string({ unit: fc.constantFrom(...signs), maxLength: 6 })
  fc.assert(
    fc.property(text('a', '/', '*', '?'), text('a', 'b', '/'), (pattern, path) => {
      const expected = new RegExp(`^${pattern.replaceAll('?', '.').replaceAll('*', '.*')}$`).test(path)
      expect(matchesGlob(pattern, path)).toBe(expected)
    }),
    { numRuns: 500 },
  )
})
