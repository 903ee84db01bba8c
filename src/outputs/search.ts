import { isListed } from '../content/page.js'
import { cutText } from '../html/shorten.js'
import type { Section } from '../html/text.js'
import type { SiteView } from '../layout/view.js'
import { buildSearchIndex } from '../search/index-builder.js'
import { indexInWorker } from '../search/index-thread.js'
import type { SearchPage } from '../search/search-page.js'
import { workersFor } from '../threads/threads.js'
import { searchPage } from './search-page.js'

const ENTRIES_FILE = '_search.json'
const ENTRY_TEXT_LENGTH = 2000

/** Our sharded index in `_search/`, and each page's start in `_search.json`, for layouts with their own search. */
export function addSearch(site: SiteView): void {
  const { search, lang: language } = site.config
  if (!search.enabled) return
  const synonyms = Array.isArray(search.synonyms)
    ? search.synonyms
    : Object.entries(search.synonyms).map((pair) => pair.flat())
  const settings = { language, synonyms }
  const searched = site.pages.filter((page) => isListed(page) && page.matter.searchable)
  const entries: string[] = []
  let index: Map<string, Uint8Array> | undefined

  // The text is too large to keep, so a page's entry is made as it passes.
  function* readPages(): Generator<SearchPage> {
    for (const [at, page] of searched.entries()) {
      const read = searchPage(site, page)
      entries[at] = entryOf(read, site.config.basePath)
      yield read
    }
  }

  const pages = { length: searched.length, [Symbol.iterator]: readPages }
  const makeIndex = (): Map<string, Uint8Array> => (index ??= buildSearchIndex(pages, settings))

  async function startInBackground(): Promise<void> {
    if (workersFor(searched.reduce((sum, { source }) => sum + (source?.body.length ?? 0), 0)) === 0) return
    const indexing = indexInWorker(pages, settings)
    site.files.content(ENTRIES_FILE) // now, so that its entries are not held while the pages are laid out
    index = await indexing
  }

  site.files.offerFolder('_search', { make: makeIndex, startInBackground })
  site.files.offer(ENTRIES_FILE, () => {
    if (entries.length < searched.length) makeIndex()
    return `{"entries":[${entries.splice(0).join(',')}]}`
  })
}

function entryOf({ url, title, description, sections }: SearchPage, basePath: string): string {
  return JSON.stringify({ url: `${basePath}/${url}`, title, description, text: startOfText(sections) })
}

function startOfText(sections: Section[]): string {
  let text = ''
  for (const piece of sections.flatMap((section) => [section.heading, section.text])) {
    if (piece && text.length <= ENTRY_TEXT_LENGTH) text += text ? ` ${piece}` : piece
  }
  return cutText(text, ENTRY_TEXT_LENGTH, 100)
}
