import { isStrayByte, toBytes } from '../bytes.js'
import { type FormatDirective, pad } from './directive.js'

const UNPRINTABLE = /[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/u
const NEEDS_ESCAPE = new RegExp(`["'\\\\]|${UNPRINTABLE.source}`, 'gu')
const NEEDS_ESCAPE_IN_ASCII = /["'\\]|[^ -~]/gu
const NOT_IN_BACKQUOTES = /[`\ufeff\p{Cs}]|[^\t -~\x80-\u{10ffff}]/u

/** Nothing if the verb is not one for strings. */
export function formatString(text: string, directive: FormatDirective): string | undefined {
  const { verb, precision, goSyntax, sharp, plus } = directive
  if (verb === 'x' || verb === 'X') return pad(hexadecimal(text, directive), directive)
  if (verb !== 's' && verb !== 'v' && verb !== 'q') return undefined
  const kept = precision === undefined ? text : firstCharacters(text, precision)
  if (verb !== 'q' && !goSyntax) return pad(kept, directive)
  return pad(sharp && !NOT_IN_BACKQUOTES.test(kept) ? `\`${kept}\`` : quote(kept, '"', plus), directive)
}

export function isPrintable(character: string): boolean {
  return !UNPRINTABLE.test(character)
}

/** As a literal of Go. */
export function quote(text: string, mark: '"' | "'", asciiOnly = false): string {
  const escaped = text.replace(asciiOnly ? NEEDS_ESCAPE_IN_ASCII : NEEDS_ESCAPE, (character) => {
    if (character === mark || character === '\\') return `\\${character}`
    return character === '"' || character === "'" ? character : escapeCharacter(character)
  })
  return mark + escaped + mark
}

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0
  if (code >= 7 && code <= 13) return `\\${'abtnvfr'.charAt(code - 7)}`
  if (code < 0x80 || isStrayByte(character)) return `\\x${hex(code & 0xff, 2)}`
  return code > 0xffff ? `\\U${hex(code, 8)}` : `\\u${hex(code, 4)}`
}

export function hex(code: number, length: number): string {
  return code.toString(16).padStart(length, '0')
}

function firstCharacters(text: string, count: number): string {
  let end = 0
  for (let left = count; left > 0 && end < text.length; left--) end += (text.codePointAt(end) ?? 0) > 0xffff ? 2 : 1
  return text.slice(0, end)
}

function hexadecimal(text: string, { verb, precision, space, sharp }: FormatDirective): string {
  const digits = toBytes(text).subarray(0, precision).toString('hex')
  const prefix = sharp && digits ? '0x' : ''
  const result = prefix + (space ? digits.replace(/..(?=.)/g, `$& ${prefix}`) : digits)
  return verb === 'X' ? result.toUpperCase() : result
}
