import { posix } from 'node:path'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { joinPath, pathWithin } from '../../src/files/paths.js'

test('joining agrees with Node, with the root as the empty path', () => {
  const path = fc.array(fc.constantFrom('a', 'b.md', '..', '.', '', '...')).map((names) => names.join('/'))
  fc.assert(
    fc.property(fc.array(path), (paths) => {
      expect(joinPath(...paths)).toBe(posix.join('.', ...paths).replace(/^\.\/?$|\/$/, ''))
    }),
  )
})

test('a folder holds only what is below it', () => {
  const paths = ['docs', 'docs/a', 'docs2/a', '../docs/a']
  expect(paths.map((path) => pathWithin('docs', path))).toEqual(['', 'a', undefined, undefined])
  expect(pathWithin('', '../a')).toBeUndefined()
})
