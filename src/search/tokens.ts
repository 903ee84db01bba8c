import { fold } from './fold.js'

export interface Token {
  term: string
  /**
   * - `whole`: a word, or an identifier without its separators
   * - `flag`: the same with a dash in front, for `--name`
   * - `part`: a word inside an identifier
   * - `character`, `pair`: one and two characters of a script without spaces, which needs no dictionary this way
   */
  kind: 'whole' | 'flag' | 'part' | 'character' | 'pair'
  /** Counts words and characters. The parts of an identifier share its position. */
  position: number
  start: number
  end: number
}

/** Chinese, Japanese, Thai and its neighbours; and Korean, which joins particles to its words. */
const UNSPACED = String.raw`\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}ーｰﾞﾟ`
const PIECE = new RegExp(`([${UNSPACED}][ﾞﾟ]?)|[^${UNSPACED}]+`, 'gu')
/** Separators and changes of case. `URLs` is one word. */
const JOINT = /[_-]+|(?<=[\p{Ll}\p{N}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})(?!.s(?!\p{Ll}))|$/gu
const PLAIN_WORD = /^(?:[A-Z]?[a-z\d]+|[A-Z]+)$/
/** Ideographs, kana and Hangul syllables have one spelling. */
const PLAIN_CHARACTER = /^[ぁ-ゖァ-ヺ一-鿿가-힣]$/

/** A run of text that is split without a look at its neighbours. `C++` and `C#` keep their signs. */
const CHUNK = /[\p{L}\p{N}\p{M}_-]{1,256}(?:(?<=\b[A-Za-z])(?:\+\+|#))?/gu

export function tokensOf(text: string): Token[] {
  const tokens: Token[] = []
  for (let chunk; (chunk = CHUNK.exec(text));) {
    const { 0: word, index: start } = chunk
    if (PLAIN_WORD.test(word)) {
      tokens.push({
        term: word.toLowerCase(),
        kind: 'whole',
        position: lengthOf(tokens),
        start,
        end: start + word.length,
      })
      continue
    }
    for (let piece; (piece = PIECE.exec(word));) {
      if (piece[1]) addCharacter(tokens, piece[0], start + piece.index)
      else addName(tokens, piece[0], start + piece.index)
    }
  }
  return tokens
}

/** The smallest pieces: words, the parts of identifiers, and the characters of scripts without spaces. */
export function piecesOf(tokens: Token[]): Token[] {
  return tokens.filter(({ kind }, index) =>
    kind === 'whole' ? tokens[index + 1]?.kind !== 'part' : kind === 'part' || kind === 'character',
  )
}

/** The number of positions that the tokens take. */
export function lengthOf(tokens: Token[]): number {
  return (tokens.at(-1)?.position ?? -1) + 1
}

function addCharacter(tokens: Token[], character: string, start: number): void {
  const term = PLAIN_CHARACTER.test(character) ? character : fold(character)
  const [previous, position, end] = [tokens.at(-1), lengthOf(tokens), start + character.length]
  if (previous?.kind === 'character' && previous.end === start) {
    tokens.push({ term: previous.term + term, kind: 'pair', position: position - 1, start: previous.start, end })
  }
  tokens.push({ term, kind: 'character', position, start, end })
}

function addName(tokens: Token[], name: string, offset: number): void {
  const position = lengthOf(tokens)
  const parts: Token[] = []
  let from = 0
  for (const joint of name.matchAll(JOINT)) {
    const term = fold(name.slice(from, joint.index))
    if (term) parts.push({ term, kind: 'part', position, start: offset + from, end: offset + joint.index })
    from = joint.index + joint[0].length
  }
  const [first, last] = [parts[0], parts.at(-1)]
  if (!first || !last) return
  const term = parts.map((part) => part.term).join('')
  if (name.startsWith('--')) tokens.push({ term: `-${term}`, kind: 'flag', position, start: offset, end: last.end })
  tokens.push({ term, kind: 'whole', position, start: first.start, end: last.end })
  if (parts.length > 1) tokens.push(...parts)
}
