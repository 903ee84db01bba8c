import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compareBytes, fromBytes, toBytes } from '../../src/template/bytes.js'

const text = fc.string({ unit: 'binary' })

test('any bytes survive being a string', () => {
  const bytes = fc.tuple(fc.uint8Array(), text).map(([noise, text]) => Buffer.concat([noise, Buffer.from(text), noise]))
  fc.assert(fc.property(bytes, (bytes) => toBytes(fromBytes(bytes)).equals(bytes)))
})

test('strings are in the order of their bytes', () => {
  fc.assert(
    fc.property(text, text, (a, b) => {
      expect(compareBytes(a, b)).toBe(Buffer.compare(Buffer.from(a), Buffer.from(b)))
    }),
  )
})
