import { isListed } from '../content/page.js'
import { encodePath } from '../formats/url.js'
import type { SiteView } from '../layout/view.js'
import { makeSearchFiles, type SearchFiles, type SearchInput } from '../search/search-files.js'
import { runInWorker, workersFor } from '../threads/threads.js'
import type { SiteFiles } from './site-files.js'

/** `_search/` and `_search.json`. */
export function addSearch(files: SiteFiles, site: SiteView): void {
  if (!site.config.search.enabled) return
  let made: SearchFiles | undefined
  const searchFiles = (): SearchFiles => (made ??= makeSearchFiles(inputOf(site)))

  files.offerFolder('_search', () => searchFiles().index)
  files.offer('_search.json', () => searchFiles().entries)
  files.addHeadStart(async () => {
    const input = inputOf(site)
    if (workersFor(input.pages.reduce((sum, { html }) => sum + html.length, 0)) === 0) return
    await runInWorker('search', input, (result: SearchFiles) => (made = result))
  })
}

function inputOf(site: SiteView): SearchInput {
  const pages = site.pages
    .filter((page) => isListed(page) && page.matter.searchable)
    .map((page) => ({
      url: encodePath(page.url.slice(1)),
      title: page.title,
      description: page.matter.description ?? '',
      html: site.bodyOf(page).html,
    }))
  return { pages, basePath: site.config.basePath, language: site.config.lang }
}
