import { fileName } from '../files/paths.js'
import { addToGroup } from '../formats/groups.js'
import { parseBlocks } from './blocks.js'
import { pairByKey } from './pair-by-key.js'
import type { PagePair, WrittenPage } from './side.js'
import { similarity, wordsOf } from './words.js'

export interface Pairing {
  pairs: PagePair[]
  removed: WrittenPage[]
  added: WrittenPage[]
}

/** The share of their phrases that two pages must have in common to be one page that moved. */
const LEAST_SIMILARITY = 0.5
const INDEXED_PHRASES = 200
/** A phrase that more pages have says little about which of them is meant. */
const MAX_PAGES_PER_PHRASE = 20
const CANDIDATES = 3

/** Finds each page's former self: by its URL, else its file, else its text. */
export function pairPages(before: WrittenPage[], after: WrittenPage[]): Pairing {
  const [removed, added] = [new Set(before), new Set(after)]
  const pairs: PagePair[] = []
  const take = (candidates: Iterable<PagePair>): void => {
    for (const pair of candidates) {
      if (!removed.has(pair.before) || !added.has(pair.after)) continue
      removed.delete(pair.before)
      added.delete(pair.after)
      pairs.push(pair)
    }
  }
  const texts = new Map<WrittenPage, string>()
  const textOf = (page: WrittenPage): string => {
    if (!texts.has(page)) texts.set(page, wordsOf(parseBlocks(page.content)).join(' ') || page.title)
    return texts.get(page) as string
  }

  take(pairByKey(removed, added, (page) => page.url))
  take(pairByKey(removed, added, (page) => page.file))
  if (removed.size > 0 && added.size > 0) {
    take(pairByKey(removed, added, (page) => `${fileName(page.file)}/${textOf(page)}`))
    take(pairByKey(removed, added, textOf))
    take(mostSimilarFirst(removed, added, (page) => phrasesOf(textOf(page))))
  }
  return { pairs, removed: [...removed], added: [...added] }
}

/** An index of phrases names a few candidates for each page, so that not every two pages are compared. */
function mostSimilarFirst(
  removed: Set<WrittenPage>,
  added: Set<WrittenPage>,
  phrases: (page: WrittenPage) => Set<string>,
): PagePair[] {
  const indexed = (page: WrittenPage): string[] => [...phrases(page)].slice(0, INDEXED_PHRASES)
  const index = indexBy(removed, indexed)
  const scored = [...added].flatMap((after) => {
    const own = phrases(after)
    const votes = new Map<WrittenPage, number>()
    for (const phrase of own) {
      const pages = index.get(phrase) ?? []
      if (pages.length <= MAX_PAGES_PER_PHRASE) for (const page of pages) votes.set(page, (votes.get(page) ?? 0) + 1)
    }
    const candidates = [...votes].sort(([, a], [, b]) => b - a).slice(0, CANDIDATES)
    return candidates.map(([before]) => ({ before, after, score: similarity(phrases(before), own) }))
  })
  return scored
    .filter(({ score }) => score >= LEAST_SIMILARITY)
    .sort((a, b) => b.score - a.score)
    .map(({ before, after }) => ({ before, after }))
}

/** Each two words that follow each other. */
function phrasesOf(text: string): Set<string> {
  return new Set(text.split(' ').map((word, index, words) => `${word} ${words[index + 1] ?? ''}`))
}

function indexBy(pages: Iterable<WrittenPage>, keysOf: (page: WrittenPage) => string[]): Map<string, WrittenPage[]> {
  const index = new Map<string, WrittenPage[]>()
  for (const page of pages) {
    for (const key of keysOf(page)) addToGroup(index, key, page)
  }
  return index
}
