import type { RoutedPageFacts, RuleContext } from '../../config/conventions.js'
import { allEntries, type NavEntry } from '../../config/nav-entry.js'
import { titleFromName } from '../../content/names.js'
import { fileName, joinPath } from '../../files/paths.js'
import { isExternal } from '../../formats/url.js'
import { urlKey } from '../../links/page-index.js'
import { labelOf } from '../script-site/branding.js'
import type { Locale, Locales } from '../script-site/locales.js'
import { joinSidebars, resolveSidebarLinks } from '../script-site/sidebar-links.js'
import type { ScriptOption } from '../script/option.js'
import type { TopLink } from '../setting.js'

export interface PrefixedSidebar {
  /** The starts of the URLs that show it, from the edition's root. */
  prefixes: string[]
  title: string
  entries: NavEntry[]
}

/** One language's sidebars. Each is called after the top link that leads into it. */
export function readSidebars(
  sidebar: ScriptOption,
  locale: Locale,
  locales: Locales,
  topLinks: TopLink[],
): PrefixedSidebar[] {
  const inEdition = (path: string): string =>
    locales.inEdition(path.replace(/^\.?\/*/, '/'), locale === locales.all[0] ? '' : locale.prefix)
  const entriesOf = (items: ScriptOption, outerBase = ''): NavEntry[] =>
    items.items.flatMap((item) => {
      const [title, written] = [labelOf(item.get('text')), item.get('link').text]
      const base = item.get('base').text || outerBase
      const link =
        written && (isExternal(written) ? written : isExternal(base) ? base + written : inEdition(base + written))
      const children = entriesOf(item.get('items'), base)
      return title || link ? [{ ...item.place, title, link: link || undefined, children }] : children
    })

  const all: [string, ScriptOption][] = sidebar.kind === 'list' ? [['/', sidebar]] : sidebar.entries
  const keyedFor = (wanted: Locale | undefined): typeof all =>
    all.filter(([key]) => locales.ofPath(`/${joinPath(key)}`) === wanted)
  const own = [keyedFor(locale), keyedFor(undefined), keyedFor(locales.all[0])].find(({ length }) => length > 0) ?? []
  const byContent = new Map<string, PrefixedSidebar>()
  for (const [key, value] of own) {
    const entries = value.kind === 'table' ? entriesOf(value.get('items'), value.get('base').text) : entriesOf(value)
    const prefix = inEdition(key)
    const listed = new Set([...allEntries(entries)].flatMap((entry) => (entry.link ? urlKey(entry.link) : [])))
    const leadsInto = (url: string): boolean => (prefix.length > 1 ? url.startsWith(prefix) : listed.has(urlKey(url)))
    const link = topLinks.find(({ url }) => leadsInto(inEdition(url)))
    const title = link?.title ?? (titleFromName(fileName(joinPath(prefix))) || (entries[0]?.title ?? ''))
    // Several paths often share one sidebar.
    const content = JSON.stringify(entries, (name, part: unknown) => (name === 'line' ? undefined : part))
    if (entries.length > 0 && !byContent.get(content)?.prefixes.push(prefix))
      byContent.set(content, { prefixes: [prefix], title, entries })
  }
  return [...byContent.values()]
}

export function navigationOf(
  declared: PrefixedSidebar[],
  folder: string,
  pages: RoutedPageFacts[],
  context: RuleContext,
): NavEntry[] {
  const sidebars = structuredClone(declared)
  const prefixes = sidebars
    .flatMap((sidebar, index) => sidebar.prefixes.map((prefix) => ({ prefix, index })))
    .sort((a, b) => b.prefix.split('/').length - a.prefix.split('/').length)
  resolveSidebarLinks(
    sidebars.map(({ entries }) => entries),
    pages,
    context,
    {
      isOwnSidebar: ({ url }, index) => prefixes.find(({ prefix }) => url.startsWith(prefix))?.index === index,
      isElsewhere: (path) => [path, `${path}.html`].some((file) => context.tree.kind(joinPath(folder, 'public', file))),
    },
  )
  return joinSidebars(sidebars)
}
