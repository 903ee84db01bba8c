import fc from 'fast-check'
import { expect, it } from 'vitest'
import { abbreviationsIn } from '../../src/search/abbreviations.js'

it.each([
  ['Run it in continuous integration (CI).', 'CI', 'continuous integration'],
  ['It runs in CI (continuous integration) too', 'CI', 'continuous integration'],
  ['Use compile-time function evaluation (CTFE)', 'CTFE', 'compile time function evaluation'],
  ['Open two pull requests (PRs)', 'PR', 'pull requests'],
  ['a Software Bill of Materials (SBOM)', 'SBOM', 'Software Bill of Materials'],
  ['built to WebAssembly (Wasm)', 'Wasm', 'WebAssembly'],
])('reads %s', (text, short, long) => expect(abbreviationsIn(text)).toEqual([[short, long]]))

it.each(['like in a unix (Linux)', 'the default (UTC)', '(CI)', 'call it. Inside (CI)', 'the API (see below)'])(
  'finds none in %s',
  (text) => expect(abbreviationsIn(text)).toEqual([]),
)

it('finds any words by their initials, after any text', () => {
  const words = fc.array(fc.stringMatching(/^[a-z]{3,9}$/), { minLength: 2, maxLength: 6 })
  const property = fc.property(fc.string(), words, (before, long) => {
    const short = long.map((word) => word[0].toUpperCase()).join('')
    expect(abbreviationsIn(`${before} ${long.join(' ')} (${short})`).at(-1)).toEqual([short, long.join(' ')])
  })
  fc.assert(property, { seed: 1 })
})
