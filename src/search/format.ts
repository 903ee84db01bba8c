/**
 * What the builder and the engine agree on.
 *
 * A site is a list of rows: for each page its card, then its sections. Rows are stored in order in text files. All else
 * is one sorted table, cut into shards, so that the keys with a given prefix lie in one file or a few neighbours.
 */

export const ENTRY_FILE = 'index.json'

export interface Entry {
  /** A hash of the whole index, with which the name of every other file starts. */
  version: string
  /** How many rows each page has. */
  pages: number[]
  /** The square root of the length of each page's text, in tens. */
  sizes: number[]
  /** What each page's score is multiplied by, in tenths. */
  boosts: number[]
  /** The pages that only touch on the subjects of others, such as release notes. */
  asides: number[]
  /** Groups of phrases that mean the same. A phrase is terms with spaces between them. */
  synonyms: string[][]
  /** How many rows each text file has. */
  texts: number[]
  /** The lowest key that each shard may hold. */
  shards: string[]
  grammar: Grammar
}

export interface Grammar {
  /** Groups of endings that make forms of one word, such as `y ies`. */
  endings: string[]
  /** Whether the language writes compounds as one word. */
  compounds: boolean
  /** The words that say nothing of a query's subject, with spaces between them. */
  fillers: string
}

/** A section's anchor, heading and text. In a card: the page's URL, title and summary, and where it lies. */
export type Row = [link: string, heading: string, text: string, ...place: string[]]

/** A text file repeats the card of the page that it starts in. */
export type TextFile = [card: Row, ...rows: Row[]]

export type Shard = Record<string, string | Row>

/** The first character of a key. */
export const TABLE = {
  /** Term → a pair of numbers for each use in a text or description: rows since the last use, and position. */
  body: 'b',
  /** The same for titles, headings and labels, where the second number also holds their length. */
  head: 'h',
  /** Term of a title, and page → card. Results found by title then need no text file each. */
  card: 'c',
  /** The vocabulary alone, for spelling. */
  forward: 'f',
  backward: 'r',
}

/** Ends the key of a term used as part of an identifier. It sorts before any character of a term. */
export const PART = '!'
/** Starts the numbers of a term too common to list each use. Its pairs hold a count in place of a position. */
export const COUNTED = '!'
/** The second number of a pair in the head table is position × this + length. */
export const HEAD_LENGTHS = 32
/**
 * The other words that a page or section is known by: the author's keywords, the names of its file and its navigation
 * entry, those of its folders, and the text of links to it. Their pairs hold a count for a position, and the greatest
 * lengths for their kind.
 */
export const LABELS = ['keyword', 'name', 'folder', 'link'] as const
export type LabelKind = (typeof LABELS)[number]
export const FIRST_LABEL = HEAD_LENGTHS - LABELS.length
/** How many words of a title have a card. */
export const CARD_WORDS = 8

// Numbers are written in characters that JSON does not escape, low digit first. The last digit has its own range.
export const LAST_DIGIT = { zero: 35, base: 57 }
export const DIGIT = { zero: 93, base: 34 }

export function decodeNumbers(digits: string): number[] {
  const numbers = []
  for (let at = 0, value = 0, scale = 1; at < digits.length; at++) {
    const code = digits.charCodeAt(at)
    if (code >= DIGIT.zero) {
      value += (code - DIGIT.zero) * scale
      scale *= DIGIT.base
    } else if (code >= LAST_DIGIT.zero) {
      numbers.push(value + (code - LAST_DIGIT.zero) * scale)
      value = 0
      scale = 1
    }
  }
  return numbers
}

export const shardName = (version: string, index: number): string => `${version}-s${index}.json`
export const textName = (version: string, index: number): string => `${version}-t${index}.json`
export const cardKey = (term: string, page: number): string => `${TABLE.card}${term} ${page}`
export const reverse = (word: string): string => [...word].reverse().join('')
