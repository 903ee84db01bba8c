import { fieldsOf } from './fields.js'
import { type Entry, ENTRY_FILE } from './format.js'
import { type FetchText, type IndexReader, readIndex } from './index-reader.js'
import { findMatches } from './matching.js'
import { parseQuery } from './query.js'
import { type RankedPage, rankPages } from './ranking.js'
import { planResult, type Result, resultOf } from './result.js'
import { tokensOf } from './tokens.js'
import { hasAll, weighQuery, type WeightedQuery } from './weights.js'

export interface Answer {
  total: number
  results: Result[]
}

export interface Search {
  /** Gives up to `limit` pages, and no more once they have `enoughPassages`, each of which may cost a download. */
  search(query: string, limit: number, enoughPassages?: number): Promise<Answer>
}

/** In a longer query, it is no sign of a typo that no page has every word. */
const MOST_DOUBTED_WORDS = 3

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
    async search(text, limit, enoughPassages = Infinity) {
      if (!tokensOf(text).length) return { total: 0, results: [] }
      const index = await (current ??= open(ENTRY_FILE).catch((error: unknown) => {
        current = undefined
        throw error
      }))
      try {
        return await answer(index, text, limit, enoughPassages)
      } catch (error) {
        const successor = await successorOf(index)
        if (!successor) throw error
        current = Promise.resolve(successor)
        return answer(successor, text, limit, enoughPassages)
      }
    },
  }
}

async function answer(index: IndexReader, text: string, limit: number, enoughPassages: number): Promise<Answer> {
  const typed = parseQuery(text, index.entry)
  async function attempt(doubtAll: boolean): Promise<{ query: WeightedQuery; pages: RankedPage[]; isWhole: boolean }> {
    const fields = fieldsOf(index, await findMatches(index, typed, doubtAll), typed.slots.length)
    const query = weighQuery(typed, [...fields.values()], index.entry.pages.length)
    const pages = rankPages(query, fields, index.entry)
    return { query, pages, isWhole: pages.some(({ qualities }) => hasAll(query, qualities)) }
  }
  let found = await attempt(false)
  if (!found.isWhole && typed.slots.filter(({ optional }) => !optional).length <= MOST_DOUBTED_WORDS) {
    // A typo may have made another word of the site.
    const corrected = await attempt(true)
    if (corrected.isWhole) found = corrected
  }
  const results: Promise<Result>[] = []
  let passages = 0
  for (const [rank, page] of found.pages.slice(0, limit).entries()) {
    if (passages >= enoughPassages) break
    const plan = planResult(index, found.query, page, rank)
    passages += 1 + plan.sections.length
    results.push(resultOf(index, plan))
  }
  return { total: found.pages.length, results: await Promise.all(results) }
}
