import { isUtf8 } from 'node:buffer'
import { type Problems, UserError } from '../problems/problems.js'
import type { FileTree } from './tree.js'

const MAX_TEXT_MEGABYTES = 10
const SAVE_AS_UTF8 = 'Save it as UTF-8.'

// Node's own decoder for Windows-1252 gets these 32 wrong in some releases.
const WINDOWS_0X80 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ'

/** A text file, however it was saved, with no byte-order mark and with `\n` for line ends. */
export function readText(tree: FileTree, file: string, problems: Problems, maxMegabytes = MAX_TEXT_MEGABYTES): string {
  if (tree.size(file) > maxMegabytes * 2 ** 20) {
    throw new UserError(`this file is over the size limit of ${maxMegabytes} MB`, { file, fix: 'Split it up.' })
  }
  return decodeText(tree.read(file), file, problems)
}

export function decodeText(bytes: Buffer, file: string, problems: Problems): string {
  const text = decodeUtf16(bytes, file) ?? (isUtf8(bytes) ? bytes.toString() : decodeLegacy(bytes, file, problems))
  return (text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text).replace(/^\ufeff+/, '')
}

function decodeUtf16(bytes: Buffer, file: string): string | undefined {
  const mark = bytes.toString('hex', 0, 4)
  if (mark === 'fffe0000' || mark === '0000feff')
    throw new UserError('this file is UTF-32', { file, fix: SAVE_AS_UTF8 })
  if (mark.startsWith('fffe')) return new TextDecoder('utf-16le').decode(bytes)
  if (mark.startsWith('feff')) return new TextDecoder('utf-16be').decode(bytes)
  if (bytes.length % 2 || !bytes.includes(0)) return undefined

  // With no mark, the zero halves of ASCII characters give it away.
  const zerosAt = (parity: number): number => bytes.filter((byte, at) => byte === 0 && at % 2 === parity).length
  const [even, odd] = [zerosAt(0), zerosAt(1)]
  if (Math.abs(even - odd) < bytes.length / 20) return undefined
  return new TextDecoder(odd > even ? 'utf-16le' : 'utf-16be').decode(bytes)
}

/** Keeps the lines that are valid UTF-8, since a file that two editors saved may be a mix. */
function decodeLegacy(bytes: Buffer, file: string, problems: Problems): string {
  const lines = toByteString(bytes).split('\n').map(fromByteString)
  const line = lines.findIndex((one) => !isUtf8(one)) + 1
  problems.warn({ file, line }, 'this file is not UTF-8, so it was read as Windows-1252', SAVE_AS_UTF8)
  return lines.map((one) => (isUtf8(one) ? one.toString() : fromWindows1252(one))).join('\n')
}

function fromWindows1252(bytes: Buffer): string {
  return toByteString(bytes).replace(/[\x80-\x9f]/g, (byte) => WINDOWS_0X80.charAt(byte.charCodeAt(0) - 0x80))
}

/** The line, counted from 1, that holds an offset. */
export function lineAt(text: string, offset: number): number {
  let line = 1
  for (let at = text.indexOf('\n'); at !== -1 && at < offset; at = text.indexOf('\n', at + 1)) line++
  return line
}

/**
 * One character for each byte, to edit the ASCII in a file without decoding it. `fromByteString` gives back the other
 * bytes as they were, whatever their encoding.
 */
export function toByteString(content: string | Uint8Array): string {
  const bytes = typeof content === 'string' ? Buffer.from(content) : content
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1')
}

export function fromByteString(text: string): Buffer {
  return Buffer.from(text, 'latin1')
}
