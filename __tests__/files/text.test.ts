import fc from 'fast-check'
import { expect, test } from 'vitest'
import { decodeText } from '../../src/files/text.js'
import { Problems } from '../../src/problems/problems.js'

const TEXT = '# Café\n\n“Quoted” for 5 €\n'
const utf16 = (text) => Buffer.from(text, 'utf16le')

function decode(bytes) {
  const problems = new Problems()
  return { text: decodeText(bytes, 'a.md', problems), problems: problems.list() }
}

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['CRLF', Buffer.from(TEXT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(TEXT.replaceAll('\n', '\r'))],
  ['UTF-16 LE', utf16(`\ufeff${TEXT}`)],
  ['UTF-16 BE', utf16(`\ufeff${TEXT}`).swap16()],
  ['UTF-16 LE and no mark', utf16(TEXT)],
  ['UTF-16 BE and no mark', utf16(TEXT).swap16()],
])('a file saved with %s reads the same', (_, bytes) => {
  expect(decode(bytes)).toEqual({ text: TEXT, problems: [] })
})

test('Windows-1252 is read with a warning at its first line, and UTF-8 beside it survives', () => {
  const { text, problems } = decode(Buffer.concat([Buffer.from('日本\n'), Buffer.from([0x93, 0xe9, 0x94, 0x80])]))
  expect(text).toBe('日本\n“é”€')
  expect(problems).toMatchObject([{ severity: 'warning', line: 2 }])
})

test('UTF-32 is named', () => {
  expect(() => decode(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]))).toThrow('UTF-32')
})

test('any bytes give text with plain line ends', () => {
  fc.assert(fc.property(fc.uint8Array(), (bytes) => !decode(Buffer.from([65, ...bytes])).text.includes('\r')))
})
