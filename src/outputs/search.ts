import { isListed } from '../content/page.js'
import { encodePath } from '../formats/url.js'
import { type Section, sectionsOf } from '../html/text.js'
import { cutText } from '../layout/excerpt.js'
import type { SiteView } from '../layout/view.js'
import { buildSearchIndex, type SearchPage } from '../search/index-builder.js'
import type { SiteFiles } from './site-files.js'

const ENTRY_TEXT_LENGTH = 2000

/** Our sharded index in `_search/`, and `_search.json` for layouts that bring a search of their own. */
export function addSearch(files: SiteFiles, site: SiteView): void {
  if (!site.config.search.enabled) return
  let pages: SearchPage[] | undefined
  const searchPages = (): SearchPage[] =>
    (pages ??= site.pages
      .filter((page) => isListed(page) && page.matter.searchable)
      .map((page) => ({
        url: encodePath(page.url.slice(1)),
        title: page.title,
        description: page.matter.description ?? '',
        sections: sectionsOf(site.bodyOf(page).html),
      })))

  files.offerFolder('_search', () => buildSearchIndex(searchPages(), site.config.lang))
  files.offer('_search.json', () => {
    const entries = searchPages().map(({ url, title, description, sections }) => {
      return { url: `${site.config.basePath}/${url}`, title, description, text: startOfText(sections) }
    })
    return JSON.stringify({ entries })
  })
}

function startOfText(sections: Section[]): string {
  let text = ''
  for (const piece of sections.flatMap((section) => [section.heading, section.text])) {
    if (piece && text.length <= ENTRY_TEXT_LENGTH) text += text ? ` ${piece}` : piece
  }
  return cutText(text, ENTRY_TEXT_LENGTH, 100)
}
