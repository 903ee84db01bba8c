import { UserError } from '../../problems/problems.js'
import { fromBytes, strayByte, toBytes } from '../bytes.js'
import { excerpt } from '../faults.js'

const ESCAPE = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8}|[0-3][0-7]{2}|.)/gsu
const LETTERS: Record<string, number> = { a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '\\': 92 }

/** The value of a "string", a `raw string` or a 'c'haracter, which is a number. */
export function parseQuoted(literal: string): string | number {
  const [quote, body] = [literal.charAt(0), literal.slice(1, -1)]
  if (quote === '`') return body.replaceAll('\r', '')
  if (quote === '"') {
    const text = body.replace(ESCAPE, (escape) => {
      const code = codeOf(escape, quote)
      return /^\\[x\d]/.test(escape) ? strayByte(code) : String.fromCodePoint(code)
    })
    return fromBytes(toBytes(text))
  }
  if (body.match(ESCAPE)?.[0] === body) return codeOf(body, quote)
  if (/^.$/su.test(body)) return body.codePointAt(0) ?? 0
  throw new UserError(`single quotes hold one character, not ${excerpt(body)}`, {
    fix: 'Put a string in double quotes.',
  })
}

function codeOf(escape: string, quote: string): number {
  const letter = escape.charAt(1)
  if (letter === quote) return quote.charCodeAt(0)
  const code = escape.length < 4 ? LETTERS[letter] : parseInt(escape.replace(/^\\[xuU]?/, ''), letter < '8' ? 8 : 16)
  if (code !== undefined && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff)) return code
  throw new UserError(`"${escape}" is not a valid escape`, {
    fix: 'Write a backslash as \\\\, or put the string in `backquotes`.',
  })
}
