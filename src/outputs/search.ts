import { isListed, type Page } from '../content/page.js'
import { encodePath } from '../formats/url.js'
import { escapeHtml } from '../html/escape.js'
import { homeText } from '../layout/data/home-data.js'
import type { SiteView } from '../layout/view.js'
import { makeSearchFiles, type SearchFiles, type SearchInput } from '../search/search-files.js'
import { runInWorker, workersFor } from '../threads/threads.js'
import type { SiteFiles } from './site-files.js'

// A worker gets a copy of every page and a heap of its own. In a very large site, that memory is worth more than the time.
const MAX_CHARACTERS_FOR_A_WORKER = 60_000_000

/** `_search/` and `_search.json`. */
export function addSearch(files: SiteFiles, site: SiteView): void {
  if (!site.config.search.enabled) return
  let made: SearchFiles | undefined
  const searchFiles = (): SearchFiles => (made ??= makeSearchFiles(inputOf(site)))

  files.offerFolder('_search', () => searchFiles().index)
  files.offer('_search.json', () => searchFiles().entries)
  files.addHeadStart(async () => {
    const input = inputOf(site)
    const size = input.pages.reduce((sum, { html }) => sum + html.length, 0)
    if (workersFor(size) === 0 || size > MAX_CHARACTERS_FOR_A_WORKER) return
    await runInWorker('search', input, (result: SearchFiles) => (made = result))
  })
}

/** The built-in home layout shows words of the front matter above the body. */
function searchedHtml(site: SiteView, page: Page): string {
  const { html } = site.bodyOf(page)
  const showsHero = page.layout === 'home' && !site.layouts.isOwn('home')
  return showsHero ? `<p>${escapeHtml(homeText({ site, page }))}</p>${html}` : html
}

function inputOf(site: SiteView): SearchInput {
  const pages = site.pages
    .filter((page) => isListed(page) && page.matter.searchable)
    .map((page) => ({
      url: encodePath(page.url.slice(1)),
      title: page.title,
      description: page.matter.description ?? '',
      html: searchedHtml(site, page),
    }))
  return { pages, basePath: site.config.basePath, language: site.config.lang }
}
