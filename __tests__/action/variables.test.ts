import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseVariables } from '../../src/action/variables.js'

test('reads lines as people write them, and expands nothing', () => {
  const text = '# note\r\nA=1\r\n\n  B = two words \nC="quoted"\nD=a=b#c\nE=\nF=$(date) $A\nG="half\nA=last'
  expect(parseVariables(text, 'env')).toEqual({
    A: 'last',
    B: 'two words',
    C: 'quoted',
    D: 'a=b#c',
    E: '',
    F: '$(date) $A',
    G: '"half',
  })
})

test('an error gives the line but not its text', () => {
  expect(() => parseVariables('A=1\n\nhunter2', 'the secrets')).toThrow(
    /^line 3 of the secrets is not of the form NAME=value$/,
  )
})

test('any name and quoted value come back as they were written', () => {
  const name = fc.oneof(fc.stringMatching(/^[A-Za-z_]\w*$/), fc.constantFrom('__proto__', 'constructor'))
  fc.assert(
    fc.property(name, fc.string({ unit: 'grapheme' }), (name, value) => {
      expect(Object.entries(parseVariables(`${name}='${value}'`, 'env'))).toEqual([[name, value]])
    }),
  )
})
