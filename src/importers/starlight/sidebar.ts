import type { RoutedPageFacts } from '../../config/conventions.js'
import type { NavEntry } from '../../config/nav-entry.js'
import { joinPath, pathWithin } from '../../files/paths.js'
import { type Fields, isFields, own } from '../../formats/document.js'
import { isExternal } from '../../formats/url.js'
import { asTable } from '../../formats/values.js'
import type { Locale, Locales } from '../script-site/locales.js'
import type { ScriptOption } from '../script/option.js'

/** An entry, or the place for those of a folder. */
export type SidebarItem = Omit<NavEntry, 'children'> & { directory?: string; children: SidebarItem[] }

const bySlug = new Intl.Collator('en').compare

/** A text that may be given for each language. */
export function inLanguage(option: ScriptOption, locale: Locale, locales: Locales): string | undefined {
  return option.text ?? option.get(locale.lang).or(option.get(locales.all[0].lang)).text
}

/** The sidebar as one language shows it. Links start at the root of its edition. */
export function readSidebar(items: ScriptOption, locale: Locale, locales: Locales): SidebarItem[] {
  const inEdition = (path: string): string =>
    locales.inEdition(path.replace(/^\/*/, '/'), locale === locales.all[0] ? '' : locale.prefix)
  return items.items.flatMap((item): SidebarItem | SidebarItem[] => {
    const [slug, written] = [item.text ?? item.get('slug').text, item.get('link').text]
    const link = slug !== undefined ? inEdition(slug) : written && (isExternal(written) ? written : inEdition(written))
    const title = item.get('translations', locale.lang).text ?? inLanguage(item.get('label'), locale, locales) ?? ''
    const badge = item.get('badge').text ?? inLanguage(item.get('badge', 'text'), locale, locales)
    const directory = item.get('autogenerate', 'directory').text
    const children =
      directory === undefined
        ? readSidebar(item.get('items'), locale, locales)
        : [{ title: '', directory, children: [] }]
    return title || link ? { ...item.place, title, link, badge, children } : children
  })
}

/** The entries, with each folder's pages in their place. */
export function expandSidebar(items: SidebarItem[], pages: RoutedPageFacts[]): NavEntry[] {
  return items.flatMap(({ directory, children, ...entry }) =>
    directory === undefined
      ? { ...entry, children: expandSidebar(children, pages) }
      : folderEntries(joinPath(directory), pages),
  )
}

/** A page's own badge, for the entries that have none. */
export function addPageBadges(entries: NavEntry[], pages: Map<string, RoutedPageFacts>): void {
  for (const entry of entries) {
    const { badge } = sidebarFields(pages.get(entry.page ?? ''))
    const text = isFields(badge) ? badge.text : badge
    if (typeof text === 'string') entry.badge ??= text
    addPageBadges(entry.children, pages)
  }
}

function sidebarFields(page: RoutedPageFacts | undefined): Fields {
  const fields = page && own(page.fields, 'sidebar')
  return asTable(fields)
}

/** By `sidebar.order`, then by slug. A folder is called as on disk, and stands where its first page would. */
function folderEntries(folder: string, pages: RoutedPageFacts[]): NavEntry[] {
  const orderOf = (page: RoutedPageFacts): number => {
    const { order } = sidebarFields(page)
    return typeof order === 'number' ? order : Number.MAX_VALUE
  }
  const listed = pages.filter(
    (page) => pathWithin(folder, page.stem) !== undefined && sidebarFields(page).hidden !== true,
  )
  const top: NavEntry[] = []
  const groups = new Map<string, NavEntry[]>()
  for (const page of listed.sort((a, b) => orderOf(a) - orderOf(b) || bySlug(a.url, b.url))) {
    let [entries, path] = [top, '']
    for (const name of (pathWithin(folder, page.stem) ?? '').split('/').slice(0, -1)) {
      path = joinPath(path, name)
      if (!groups.has(path)) entries.push({ title: name, children: groups.set(path, []).get(path)! })
      entries = groups.get(path)!
    }
    entries.push({ title: '', page: page.file, children: [] })
  }
  return top
}
