import { reverse, TABLE } from './format.js'
import type { IndexReader } from './index-reader.js'
import type { QueryTerm } from './query.js'

const MOST_SHARDS = 4
/** Each suggestion may cost a shard. */
const MOST_WORDS = 5

/**
 * The site's words that are one typo away; failing that, those that it would be one typo from starting; and failing
 * that, for a word that the site lacks, those that share a whole word with it.
 */
export async function correctionsOf(
  index: IndexReader,
  { term: word, unfinished }: QueryTerm,
  isUnknown: boolean,
): Promise<string[]> {
  // One typo leaves one half of a word as it was.
  const half = word.length >> 1
  const halves = await Promise.all([startingWith(index, word.slice(0, half)), endingWith(index, word.slice(half + 1))])
  // Another number is another thing.
  const digitsOf = (text: string): string => text.replace(/\D/g, '')
  const words = [...new Set(halves.flat())].filter((other) => other !== word && digitsOf(other) === digitsOf(word))
  const tests: ((other: string) => boolean)[] = [
    (other) => isOneEditApart(word, other),
    // An ending that the grammar does not know.
    (other) => other.length > 4 && word.startsWith(other) && word.length - other.length < 4,
    (other) =>
      unfinished &&
      word.length > 4 &&
      [-1, 0, 1].some((more) => isOneEditApart(word, other.slice(0, word.length + more))),
    (other) => isUnknown && other.endsWith(word),
    (other) => isUnknown && other.length >= Math.max(half, 4) && (word.startsWith(other) || word.endsWith(other)),
  ]
  return tests.map((test) => words.filter(test).slice(0, MOST_WORDS)).find((found) => found.length) ?? []
}

/** The shortest compounds that end in a word, as `Konfigurationsdatei` does in `Datei`. */
export async function compoundsOf(index: IndexReader, word: string): Promise<string[]> {
  return (await endingWith(index, word))
    .filter((other) => other.length > word.length + 2)
    .sort((a, b) => a.length - b.length)
    .slice(0, MOST_WORDS)
}

/** By a letter added, dropped or replaced, or two neighbours swapped. */
function isOneEditApart(a: string, b: string): boolean {
  let at = 0
  while (at < a.length && a[at] === b[at]) at++
  const restsAgree = (skipA: number, skipB: number): boolean => a.slice(at + skipA) === b.slice(at + skipB)
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at]
  return restsAgree(1, 1) || restsAgree(1, 0) || restsAgree(0, 1) || (swapped && restsAgree(2, 2))
}

async function startingWith(index: IndexReader, start: string, table = TABLE.forward): Promise<string[]> {
  return (await index.range(table + start, `${table}${start}\uffff`, MOST_SHARDS)).map(([key]) => key.slice(1))
}

async function endingWith(index: IndexReader, end: string): Promise<string[]> {
  return (await startingWith(index, reverse(end), TABLE.backward)).map(reverse)
}
