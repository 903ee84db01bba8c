import { type Excerpt, excerptOf } from './excerpt.js'
import type { Field } from './fields.js'
import { CARD_WORDS, type Row } from './format.js'
import type { IndexReader } from './index-reader.js'
import type { Match } from './matching.js'
import { isOptional } from './query.js'
import type { RankedPage } from './ranking.js'
import { targetsIn } from './targets.js'
import type { WeightedQuery } from './weights.js'

/** A place in a page. */
export interface Passage {
  /** Relative to the site's root, with the section's anchor. */
  url: string
  /** Empty for the page as a whole. */
  section: string
  excerpt: Excerpt
}

export type Terms = [term: string, word: number][]

/** A page, at its best passage. */
export interface Result extends Passage {
  title: string
  /** The labels of the navigation entries above the page. */
  place: string[]
  /** Its other sections that match. */
  others: Passage[]
  /** The page's terms that answer the query, each with the number of the word that it answers. */
  terms: Terms
}

const MOST_SECTIONS = 3
/** Later results show only the further sections that cost no download. */
const MOST_DETAILED = 3

/** What a result shows of a page, before any of its text is fetched. */
export interface ResultPlan {
  page: number
  best: Field
  sections: Field[]
  matches: Match[]
}

export function planResult(
  index: IndexReader,
  query: WeightedQuery,
  { page, fields }: RankedPage,
  rank: number,
): ResultPlan {
  const found = new Set(fields.flatMap(({ hits }) => hits.map(({ match }) => match)))
  const isSection = ({ row }: Field): boolean => row !== index.firstRowOf(page)
  const [best, ...rest] = targetsIn(query, fields) as [Field, ...Field[]]
  const isAffordable = ({ row }: Field): boolean =>
    rank < MOST_DETAILED || (isSection(best) && index.textFileOf(row) === index.textFileOf(best.row))
  const sections = rest
    .filter((field) => isSection(field) && isAffordable(field))
    .slice(0, MOST_SECTIONS - Number(isSection(best)))
  return { page, best, sections, matches: [...found].filter(({ source }) => !isOptional(source, query)) }
}

export async function resultOf(index: IndexReader, { page, best, sections, matches }: ResultPlan): Promise<Result> {
  const [[card, row], ...others] = await Promise.all([
    rowsOf(index, page, best),
    ...sections.map((field) => index.text(field.row)),
  ])

  const [url, title, , ...place] = card
  const passageOf = ([anchor, heading, text]: Row, inSection: boolean): Passage => ({
    url: inSection && anchor ? `${url}#${encodeURIComponent(anchor)}` : url,
    section: inSection ? heading : '',
    excerpt: excerptOf(heading, text, matches),
  })
  const first = passageOf(row, best.row !== index.firstRowOf(page))
  return {
    ...first,
    title,
    place,
    others: others
      .map(([, other]) => passageOf(other, true))
      .filter((other) => other.section && other.url !== first.url),
    terms: [...new Map(matches.map(({ term, source }) => [term, source.from]))],
  }
}

/** A page's card and a field's row. A word of the title has the card beside it, which saves a text file. */
async function rowsOf(index: IndexReader, page: number, field: Field): Promise<[card: Row, row: Row]> {
  const carded = field.hits.find(
    ({ match: { isPart, source }, use: { position = 0 } }) =>
      field.kind === 'title' && source.kind === 'whole' && !isPart && position < CARD_WORDS,
  )
  const card = carded && (await index.card(carded.match.term, page))
  return card ? [card, card] : index.text(field.row)
}
