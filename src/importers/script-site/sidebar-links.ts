import type { RoutedPageFacts, RuleContext } from '../../config/conventions.js'
import { allEntries, type NavEntry } from '../../config/nav-entry.js'
import { joinPath } from '../../files/paths.js'
import { decodeLoosely, encodeLoosely, encodePath, isExternal, splitUrl } from '../../formats/url.js'
import { urlKey } from '../../links/page-index.js'

/** Whether one of a page's sidebars, given by its index, is the one that the page shows. */
type IsOwnSidebar = (page: RoutedPageFacts, sidebar: number) => boolean

/**
 * Settles the entries whose `link` is a URL from the edition's root. A page has its place at one entry: in its own
 * sidebar if that lists it, and without an anchor if it can be. Any other entry is a plain link.
 */
export function resolveSidebarLinks(
  sidebars: NavEntry[][],
  pages: RoutedPageFacts[],
  { basePath, problems }: RuleContext,
  { isOwnSidebar = () => true, isElsewhere }: { isOwnSidebar?: IsOwnSidebar; isElsewhere: (path: string) => boolean },
): void {
  const byUrl = new Map(pages.map((page) => [urlKey(page.url), page]))
  const byFile = new Map(pages.map((page) => [page.file, page]))
  const places = new Map<RoutedPageFacts, { entry: NavEntry; rank: number }>()
  for (const [index, sidebar] of sidebars.entries()) {
    for (const entry of allEntries(sidebar)) {
      const { link = '' } = entry
      if (isExternal(link) || (!link && entry.page === undefined)) continue
      const { path, query, anchor } = splitUrl(link)
      const url = `/${joinPath(decodeLoosely(path).normalize())}`
      const page = entry.page === undefined ? byUrl.get(urlKey(url)) : byFile.get(entry.page)
      const ending = encodeLoosely(query + (anchor === undefined ? '' : `#${anchor}`))
      Object.assign(entry, { link: undefined, page: undefined })
      if (page) {
        entry.href = basePath + encodePath(page.url) + ending
        const rank = Number(isOwnSidebar(page, index)) * 2 + Number(!ending)
        if (rank > (places.get(page)?.rank ?? -1)) places.set(page, { entry, rank })
      } else if (link && isElsewhere(url)) entry.href = basePath + encodeLoosely(path.replace(/^\/?/, '/')) + ending
      else if (link)
        problems.warn(entry, `link to "${link}" has no target`, 'Correct the sidebar, or remove the entry.')
    }
  }
  for (const [{ file }, { entry }] of places) Object.assign(entry, { page: file, href: undefined })
  const titles = new Map(pages.map(({ url, title }) => [basePath + encodePath(url), title]))
  for (const entry of allEntries(sidebars.flat())) if (entry.href) entry.title ||= titles.get(entry.href) ?? ''
}

/** One sidebar is the whole navigation. Of several, each is a group that its pages show alone. */
export function joinSidebars(sidebars: { title: string; entries: NavEntry[] }[]): NavEntry[] {
  if (sidebars.length === 1) return sidebars[0]!.entries
  return sidebars.map(({ title, entries }) => ({ title, isSidebar: true, children: entries }))
}
