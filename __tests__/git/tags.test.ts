import fc from 'fast-check'
import { expect, test } from 'vitest'
import { newestReleases } from '../../src/git/tags.js'

test.each([
  ['v1.2.3', 'v1.2'],
  ['1.2', 'v1.2'],
  ['v.1.2.3', 'v1.2'],
  ['v1.2.3+build.1a', 'v1.2'],
  ['pkg@1.2.3', 'v1.2'],
  ['@scope/vue2.7@1.2.3', 'v1.2'],
  ['s3-client-1.2.3', 'v1.2'],
  ['release/v1.2.3', 'v1.2'],
  ['2024.01.15', 'v2024.01'],
  ...['v2.0.0-rc.1', 'v2.0.0-1', '2.0.0rc1', '2.0b1', '2.0.0.dev1', 'v1', 'nightly'].map((tag) => [tag, undefined]),
])('%s is of the series %s', (tag, series) => {
  expect(newestReleases([tag])[0]?.series).toBe(series)
})

test('each series has its highest patch, and the series fall in the order of their numbers', () => {
  const number = fc.nat(12)
  fc.assert(
    fc.property(fc.array(fc.tuple(number, number, number)), (versions) => {
      const expected = []
      for (let major = 12; major >= 0; major--) {
        for (let minor = 12; minor >= 0; minor--) {
          const patches = versions.filter(([a, b]) => a === major && b === minor).map(([, , patch]) => patch)
          if (patches.length) expected.push(`v${major}.${minor}.${Math.max(...patches)}`)
        }
      }
      expect(newestReleases(versions.map((parts) => `v${parts.join('.')}`)).map(({ tag }) => tag)).toEqual(expected)
    }),
  )
})
