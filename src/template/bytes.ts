import { isUtf8 } from 'node:buffer'
import { type Dictionary, keysOf } from './kinds.js'
import type { Budget } from './limits.js'

// A Go string is bytes, and `slice` or "\xe9" can leave some that are not UTF-8. Such a stray byte is kept as the
// lone surrogate U+DC00 + byte, so that it still counts as one byte and can be joined to its neighbours again.
const STRAY_BASE = 0xdc00
const STRAY_BYTE = /[\udc80-\udcff]/u
const STRAY_BYTES = /[\udc80-\udcff]/gu

export function strayByte(byte: number): string {
  return String.fromCharCode(byte < 0x80 ? byte : STRAY_BASE + byte)
}

export function isStrayByte(character: string): boolean {
  return STRAY_BYTE.test(character)
}

export function toBytes(text: string): Buffer {
  if (!STRAY_BYTE.test(text)) return Buffer.from(text)
  const bytes = Buffer.alloc(text.length * 3)
  let [length, from] = [0, 0]
  for (const { index } of text.matchAll(STRAY_BYTES)) {
    if (index > from) length += bytes.write(text.slice(from, index), length)
    bytes[length++] = text.charCodeAt(index) - STRAY_BASE
    from = index + 1
  }
  return bytes.subarray(0, length + bytes.write(text.slice(from), length))
}

export function fromBytes(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString()
  let [text, from] = ['', 0]
  for (let at = 0; at < bytes.length;) {
    const size = characterSize(bytes, at)
    if (size === 0) {
      text += (at > from ? bytes.toString('utf8', from, at) : '') + strayByte(bytes.readUInt8(at))
      from = at + 1
    }
    at += size || 1
  }
  return text + bytes.toString('utf8', from)
}

/** The size of the character at `at`, or 0 if none starts there. */
function characterSize(bytes: Buffer, at: number): number {
  const lead = bytes.readUInt8(at)
  if (lead < 0x80) return 1
  const size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4
  return lead >= 0xc2 && isUtf8(bytes.subarray(at, at + size)) ? size : 0
}

/** Joins stray bytes that together are a character, and shows the rest as U+FFFD, as a browser would. */
export function repairBytes(text: string, budget: Budget): string {
  if (!STRAY_BYTE.test(text)) return text
  budget.spend(text.length * 8)
  return fromBytes(toBytes(text)).replace(STRAY_BYTES, '\ufffd')
}

/** Go's order of strings. It differs from JavaScript's only beyond U+D7FF. */
export function compareBytes(a: string, b: string): number {
  if (/[\ud800-\uffff]/.test(a) && /[\ud800-\uffff]/.test(b)) return Buffer.compare(toBytes(a), toBytes(b))
  return a < b ? -1 : a > b ? 1 : 0
}

export function sortedKeys(map: Dictionary, budget: Budget): string[] {
  return keysOf(map, budget).sort((a, b) => {
    budget.spend(2 + (a.length + b.length) / 4)
    return compareBytes(a, b)
  })
}
