import { expect, test } from 'vitest'
import { SharedBytes } from '../../src/files/shared-bytes.js'

test('texts stay whole as the blocks grow, and a short one reserves little memory', () => {
  const memory = new SharedBytes()
  const texts = [1, 20_000, 0, 100_000, 3, 2_000_000, 5].map((length) => '語'.repeat(length))
  const encoded = texts.map((text) => memory.of(text))
  expect(encoded.map((bytes, at) => bytes.toString() === texts[at])).not.toContain(false)
  expect(encoded[0].buffer.byteLength).toBeLessThan(100_000)
})
