import type { Block, Piece } from './blocks.js'
import { unwrap } from './html-key.js'

/** A word, a sign, a whole element, or in code a stretch of white space. */
export interface DiffToken extends Piece {
  key: string
  /** The spaces of prose are not compared: they would match in place of words. */
  followsSpace: boolean
  /** Whether markup lies between the token before it and this one. */
  followsTag: boolean
}

/** In scripts that are written without spaces, each character counts as a word. */
const UNSPACED = '\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}'
const WORD = `(?:(?![${UNSPACED}])[\\p{L}\\p{N}_]\\p{M}*){1,200}`
const CHARACTER = '\\p{RI}{2}|[^](?:\\p{M}|\\p{Emoji_Modifier}|\\u200d[^]){0,20}'
const PROSE_TOKEN = new RegExp(`[ \\t\\r\\n]+|${WORD}|${CHARACTER}`, 'gu')
const CODE_TOKEN = new RegExp(`\\n|[ \\t]+|${WORD}|${CHARACTER}`, 'gu')
/** A flag or a name in running text reads best when it is replaced whole. */
const INLINE_CODE_TOKEN = /\s+|\S+/g
const WORDS = new RegExp(`${WORD}|[${UNSPACED}]`, 'gu')

export function tokensOf({ pieces, isPreformatted }: Block): DiffToken[] {
  const tokens: DiffToken[] = []
  let [followsSpace, followsTag, position] = [false, false, 0]
  for (const piece of pieces) {
    const { style, element } = piece
    const isCode = isPreformatted || style.includes('<code')
    followsTag ||= piece.start !== position
    position = piece.end
    const pattern = isPreformatted ? CODE_TOKEN : isCode ? INLINE_CODE_TOKEN : PROSE_TOKEN
    for (const { text, start, end } of split(piece, pattern)) {
      if (!isCode && /^[ \t\r\n]/.test(text)) {
        const at = start - piece.start
        followsSpace = tokens.length > 0 && unwrap(piece.text.slice(Math.max(0, at - 2), at + 3)).includes(' ')
        continue
      }
      tokens.push({ ...piece, key: style + (element ?? text), text, start, end, followsSpace, followsTag })
      followsSpace = followsTag = false
    }
  }
  return tokens
}

function split(piece: Piece, pattern: RegExp): Pick<Piece, 'text' | 'start' | 'end'>[] {
  const { text, start, end, element } = piece
  // An entity is longer than its text, and cannot be split either.
  if (element !== undefined || end - start !== text.length) return [piece]
  return Array.from(text.matchAll(pattern), ({ 0: word, index }) => ({
    text: word,
    start: start + index,
    end: start + index + word.length,
  }))
}

/** The words of a block, without signs or letter case. */
export function wordsOf(block: Block): string[] {
  return textOf(block).toLowerCase().match(WORDS) ?? []
}

function textOf({ pieces, children }: Block): string {
  return pieces.map(({ text }) => text).join('') + children.map(textOf).join(' ')
}

/** From 0 to 1: the share of their members that two sets have in common. */
export function similarity(a: ReadonlySet<string>, b: ReadonlySet<string>): number {
  if (a.size > b.size) return similarity(b, a)
  if (b.size === 0) return 1
  let shared = 0
  for (const member of a) if (b.has(member)) shared++
  return (2 * shared) / (a.size + b.size)
}
