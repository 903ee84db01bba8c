import { isUtf8 } from 'node:buffer'
import { decodeText, fromByteString, toByteString } from '../files/text.js'
import { Problems } from '../problems/problems.js'

/** A file's text with its byte-order mark and line ends, and the way back to the very same bytes. */
export interface EditableText {
  text: string
  encode: (text: string) => Buffer
  /** False for a file in a legacy encoding, which is read byte by byte. */
  isUnicode: boolean
}

export function editableText(bytes: Buffer, file: string): EditableText {
  const decodings: EditableText[] = []
  if (isUtf8(bytes)) decodings.push({ text: bytes.toString(), encode: (text) => Buffer.from(text), isUnicode: true })
  if (bytes.length % 2 === 0) {
    const encode = (text: string): Buffer => Buffer.from(text, 'utf16le')
    const swapped = Buffer.from(bytes).swap16()
    decodings.push(
      { text: bytes.toString('utf16le'), encode, isUnicode: true },
      { text: swapped.toString('utf16le'), encode: (text) => encode(text).swap16(), isUnicode: true },
    )
  }
  // The right decoding is the one that the build has too.
  const asBuilt = decodeText(bytes, file, new Problems())
  const decoding = decodings.find(({ text }) => text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n') === asBuilt)
  return decoding ?? { text: toByteString(bytes), encode: fromByteString, isUnicode: false }
}

/** The lines of a text, each with its line end. */
export function splitLines(text: string): string[] {
  return text.split(/(?<=\n|\r(?!\n))/)
}
