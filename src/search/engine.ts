import { type Excerpt, excerptOf } from './excerpt.js'
import { fieldsOf } from './fields.js'
import { CARD_WORDS, type Entry, ENTRY_FILE } from './format.js'
import { type FetchText, type IndexReader, readIndex } from './index-reader.js'
import { findMatches, type Match } from './matching.js'
import { parseQuery, type Query } from './query.js'
import { type RankedPage, rankPages, TIER } from './ranking.js'

export interface Result {
  /** Relative to the site's root, with the anchor of the best section. */
  url: string
  title: string
  /** Empty when the result is the page as a whole. */
  section: string
  excerpt: Excerpt
}

export interface Answer {
  total: number
  results: Result[]
}

export interface Search {
  search(query: string, limit: number): Promise<Answer>
}

/** `fetchText` gets the name of a file of the index, at times with a query string, and must reject if it is missing. */
export function openSearch(fetchText: FetchText): Search {
  const open = async (file: string): Promise<IndexReader> =>
    readIndex(JSON.parse(await fetchText(file)) as Entry, fetchText)
  let current: Promise<IndexReader> | undefined

  /** The index that has replaced this one, if any. The query string gets past a cached copy of the old entry file. */
  async function successorOf({ entry }: IndexReader): Promise<IndexReader | undefined> {
    for (const file of [ENTRY_FILE, `${ENTRY_FILE}?${Date.now()}`]) {
      const index = await open(file).catch(() => undefined)
      if (index?.entry.version !== entry.version) return index
    }
  }

  return {
    async search(text, limit) {
      const query = parseQuery(text)
      if (!query.slots.length) return { total: 0, results: [] }
      const index = await (current ??= open(ENTRY_FILE).catch((error: unknown) => {
        current = undefined
        throw error
      }))
      try {
        return await answer(index, query, limit)
      } catch (error) {
        const successor = await successorOf(index)
        if (!successor) throw error
        current = Promise.resolve(successor)
        return answer(successor, query, limit)
      }
    },
  }
}

async function answer(index: IndexReader, query: Query, limit: number): Promise<Answer> {
  const attempt = async (doubtAll: boolean): Promise<{ matches: Match[]; pages: RankedPage[]; tier: number }> => {
    const matches = await findMatches(index, query, doubtAll)
    const pages = rankPages(query, fieldsOf(index, matches, query.slots.length), index.entry.pages.length)
    return { matches, pages, tier: pages[0]?.tier ?? TIER.none }
  }
  let found = await attempt(false)
  if (found.tier < TIER.allWords) {
    // A typo may have made another word of the site.
    const corrected = await attempt(true)
    if (corrected.tier > found.tier) found = corrected
  }
  const results = found.pages.slice(0, limit).map((page) => resultOf(index, page, found.matches))
  return { total: found.pages.length, results: await Promise.all(results) }
}

async function resultOf(index: IndexReader, { page, field }: RankedPage, matches: Match[]): Promise<Result> {
  const carded = field.hits.find(
    ({ match: { isPart, source }, position = 0 }) =>
      field.kind === 'title' && source.kind === 'whole' && !isPart && position < CARD_WORDS,
  )
  const ready = carded && (await index.card(carded.match.term, page))
  const [[url, title], [anchor, heading, text]] = ready ? [ready, ready] : await index.text(field.row)
  const isSection = field.row !== index.firstRowOf(page)
  return {
    url: isSection && anchor ? `${url}#${encodeURIComponent(anchor)}` : url,
    title,
    section: isSection ? heading : '',
    excerpt: excerptOf(heading, text, matches),
  }
}
