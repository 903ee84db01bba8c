import { PART, TABLE } from './format.js'
import type { IndexReader } from './index-reader.js'
import { isOptional, type Query, type QueryTerm } from './query.js'
import { compoundsOf, correctionsOf } from './spelling.js'
import { decodeUses, type Use, usesInPhrase } from './uses.js'
import { formsOf } from './word-forms.js'

/** A term of the index that answers a term of the query. */
export interface Match {
  source: QueryTerm
  term: string
  /** 1 for the very word, less for a looser match. */
  quality: number
  inHead: boolean
  isPart: boolean
  uses: Use[]
}

const QUALITY = { form: 0.85, synonym: 0.85, typo: 0.7, compound: 0.6, prefix: 0.5, part: 0.85 }
const SHORTEST_CORRECTED = 4
/** Of each table, for one prefix. */
const MOST_SHARDS = 6

/** Corrects the spelling of words that the site lacks or, with `doubtAll`, of every word. */
export async function findMatches(index: IndexReader, query: Query, doubtAll: boolean): Promise<Match[]> {
  const lookUp = (source: QueryTerm): Promise<Match[]> => {
    if (source.kind === 'synonym') return synonymous(index, source)
    // The uses of a filler word in all the text would be most of a query's download.
    return isOptional(source, query) ? exactly(index, source, [source.term], 1, [TABLE.head]) : asTyped(index, source)
  }
  const matches = (await Promise.all(query.terms.map(lookUp))).flat()
  const isFound = ({ from, to }: QueryTerm): boolean =>
    matches.some(({ source }) => source.from <= from && source.to >= to)
  const doubted = query.terms.filter(
    (source) =>
      isWord(source) &&
      !isOptional(source, query) &&
      source.term.length >= SHORTEST_CORRECTED &&
      (doubtAll || !isFound(source)),
  )
  return matches.concat(...(await Promise.all(doubted.map((source) => corrected(index, source, !isFound(source))))))
}

async function corrected(index: IndexReader, source: QueryTerm, isUnknown: boolean): Promise<Match[]> {
  const words = await correctionsOf(index, source, isUnknown)
  const forms = words.slice(0, 2).flatMap((word) => formsOf(word, index.entry.grammar.endings))
  return bestOf([
    exactly(index, source, words, QUALITY.typo),
    exactly(index, source, forms, QUALITY.typo * QUALITY.form),
  ])
}

async function synonymous(index: IndexReader, source: QueryTerm): Promise<Match[]> {
  const lookUp = (word: string): Promise<Match[]> =>
    exactly(index, source, [word, ...formsOf(word, index.entry.grammar.endings)], QUALITY.synonym)
  const words = source.term.split(' ')
  const closed = await lookUp(words.join(''))
  if (words.length === 1) return closed
  const apart = await Promise.all(words.map(lookUp))
  const kept = usesInPhrase(apart.map((matches) => matches.flatMap(({ uses }) => uses)))
  const narrowed = apart.flat().map((match) => ({ ...match, uses: match.uses.filter((use) => kept.has(use)) }))
  return [...closed, ...narrowed.filter(({ uses }) => uses.length)]
}

function isWord({ kind }: QueryTerm): boolean {
  return kind === 'whole' || kind === 'part'
}

async function asTyped(index: IndexReader, source: QueryTerm): Promise<Match[]> {
  const { term, kind, unfinished } = source
  const { endings, compounds } = index.entry.grammar
  const isPrefix = (isWord(source) || kind === 'flag') && (unfinished || term.length > 3)
  const lookups = [exactly(index, source, [term], kind === 'closed' ? QUALITY.form : 1)]
  if (isPrefix) lookups.push(completions(index, source))
  // A word may be clipped, and then made plural: `dev`, `args`.
  const clipped = isWord(source) && /^([a-z]{3,5})s$|^[a-z]{3}$/.exec(term)
  if (clipped) lookups.push(headsStartingWith(index, source, clipped[1] ?? term))
  if (isWord(source)) lookups.push(exactly(index, source, formsOf(term, endings), QUALITY.form))
  if (isWord(source) && compounds && term.length > 3) {
    lookups.push(compoundsOf(index, term).then((words) => exactly(index, source, words, QUALITY.compound)))
  }
  return bestOf(lookups)
}

/** A term that was found in two ways keeps the better. */
async function bestOf(lookups: Promise<Match[]>[]): Promise<Match[]> {
  const best = new Map<string, Match>()
  for (const match of (await Promise.all(lookups)).flat().sort((a, b) => a.quality - b.quality)) {
    best.set([match.term, match.inHead, match.isPart].join(), match)
  }
  return [...best.values()]
}

async function exactly(
  index: IndexReader,
  source: QueryTerm,
  terms: string[],
  quality: number,
  tables = [TABLE.head, TABLE.body],
): Promise<Match[]> {
  const keys = terms.flatMap((term) => tables.map((table) => table + term))
  const members = await Promise.all(keys.map((key) => index.range(key, key + PART, 2)))
  return members.flat().map((member) => matchOf(source, member, quality))
}

async function completions(index: IndexReader, source: QueryTerm): Promise<Match[]> {
  const { term, unfinished } = source
  const scan = (table: string, shards: number): Promise<[string, string][]> =>
    index.range(table + term, `${table}${term}\uffff`, shards)
  const most = unfinished ? MOST_SHARDS : 2
  const heads = scan(TABLE.head, most)
  // A letter or two start too much of the text to download it, and titles and headings answer well enough.
  const bodyShards = term.length > 2 || !(await heads).length ? most : term.length - 1
  return (await Promise.all([heads, scan(TABLE.body, bodyShards)])).flat().map((member) => {
    const typedShare = term.length / (member[0].length - 1)
    return matchOf(source, member, QUALITY.prefix + typedShare * (unfinished ? 0.25 : 0.1))
  })
}

async function headsStartingWith(index: IndexReader, source: QueryTerm, start: string): Promise<Match[]> {
  const members = await index.range(TABLE.head + start, `${TABLE.head}${start}\uffff`, 2)
  return members.map((member) => matchOf(source, member, QUALITY.prefix))
}

function matchOf(source: QueryTerm, [key, postings]: [string, string], quality: number): Match {
  const isPart = key.endsWith(PART)
  return {
    source,
    term: key.slice(1, isPart ? -1 : undefined),
    quality: isPart ? quality * QUALITY.part : quality,
    inHead: key[0] === TABLE.head,
    isPart,
    uses: decodeUses(postings, key[0] === TABLE.head),
  }
}
