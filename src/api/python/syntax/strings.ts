import { matchFrom } from '../../../formats/match-from.js'

export const STRING_START = /([rbuft]{0,2})('''|"""|'|")/iy

const WORD = /\w+/y
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|([\\'"nt]))/g

/** Where the scan is: in a string's text, in a `{field}` of an f-string, or in a field's format after the colon. */
type Level = { in: 'text'; quote: string; hasFields: boolean } | { in: 'field'; brackets: number } | { in: 'format' }

/** The offset after the string that starts at `start`, if it is closed. Fields may hold strings with the same quotes. */
export function endOfString(text: string, start: number): number | undefined {
  const levels: Level[] = []
  let at = start
  do {
    const [level, character] = [levels.at(-1), text[at]]
    if (character === undefined) return undefined
    const opening = (!level || level.in === 'field') && matchFrom(STRING_START, text, at)
    let length = 1
    if (opening) {
      levels.push({ in: 'text', quote: opening[2]!, hasFields: /[ft]/i.test(opening[1]!) })
      length = opening[0].length
    } else if (level?.in === 'text') {
      if (character === '\n' && level.quote.length === 1) return undefined
      if (character === '\\') length = level.hasFields && text[at + 1] === '{' ? 1 : 2
      else if (text.startsWith(level.quote, at)) length = levels.pop() ? level.quote.length : 1
      else if (character === '{' && text[at + 1] === '{') length = 2
      else if (character === '{' && level.hasFields) levels.push({ in: 'field', brackets: 0 })
    } else if (level?.in === 'field') {
      if ('([{'.includes(character)) level.brackets++
      else if (character === '}' && level.brackets === 0) levels.pop()
      else if (')]}'.includes(character)) level.brackets--
      else if (character === ':' && level.brackets === 0) levels[levels.length - 1] = { in: 'format' }
      else if (character === '#') length = Math.max(1, text.indexOf('\n', at) - at)
      else length = matchFrom(WORD, text, at)?.[0].length ?? 1
    } else if (character === '{') levels.push({ in: 'field', brackets: 0 })
    else if (character === '}') levels.pop()
    at += length
  } while (levels.length > 0)
  return at
}

/** The lines of a string's value, each with the number of source lines between it and the string's start. */
export function linesOfString(literal: string): { text: string; offset: number }[] {
  const [opening = '', prefix = '', quote = ''] = matchFrom(STRING_START, literal, 0) ?? []
  const written = literal.slice(opening.length, -quote.length).split('\n')
  if (/r/i.test(prefix)) return written.map((text, offset) => ({ text, offset }))

  const lines: { text: string; offset: number }[] = []
  let isContinued = false
  for (const [offset, line] of written.entries()) {
    const continues = line.endsWith('\\') && line.replaceAll('\\\\', '').endsWith('\\')
    const pieces = (continues ? line.slice(0, -1) : line).replace(ESCAPE, unescape).split('\n')
    if (isContinued) lines.at(-1)!.text += pieces.shift()
    for (const text of pieces) lines.push({ text, offset })
    isContinued = continues
  }
  return lines
}

export function stringValue(literal: string): string {
  return linesOfString(literal)
    .map(({ text }) => text)
    .join('\n')
}

function unescape(_: string, byte?: string, short?: string, long?: string, letter = ''): string {
  const digits = byte ?? short ?? long
  if (digits) return String.fromCodePoint(parseInt(digits, 16))
  return letter === 'n' ? '\n' : letter === 't' ? '\t' : letter
}
