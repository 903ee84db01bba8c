import type { RoutedPageFacts, RuleContext } from '../../config/conventions.js'
import type { DeclaredNav, NavEntry } from '../../config/nav-entry.js'
import { titleFromName } from '../../content/names.js'
import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import { addToGroup } from '../../formats/groups.js'
import { decodeLoosely, isExternal, splitUrl } from '../../formats/url.js'
import { asFlag, asList, asTable, asText, valueAt } from '../../formats/values.js'
import { urlKey } from '../../links/page-index.js'
import { listedPages } from '../markdown-menu.js'
import { type DataMenu, type MenuEntry, topMenuOf } from './data-nav.js'
import { documentOf, type JekyllDocument } from './documents.js'
import { parentNav } from './parent-nav.js'
import { collectionAt, type JekyllSite, sitePath } from './site.js'
import { compare, inCollectionOrder } from './variables.js'

/** From a menu in `_data`, else from the pages' front matter and collections. Undefined where folders do as well. */
export function jekyllNav(
  site: JekyllSite,
  menus: DataMenu[],
  pages: RoutedPageFacts[],
  context: RuleContext,
): DeclaredNav | undefined {
  const builder = new NavBuilder(site, pages, context)
  const entries = builder.fromMenus(menus) ?? builder.fromPages()
  return entries && { file: site.file, entries }
}

class NavBuilder {
  readonly #byName = new Map<string, RoutedPageFacts>()
  readonly #usesParents: boolean

  constructor(
    private readonly site: JekyllSite,
    private readonly pages: RoutedPageFacts[],
    private readonly context: RuleContext,
  ) {
    // Menus name a page by its URL, by its file, or by its path in its collection. Later names win.
    const names = [
      (page: RoutedPageFacts) => sitePath(site, page.file).replace(/^(.*\/)?_[^/]*\//, ''),
      (page: RoutedPageFacts) => sitePath(site, page.file),
      (page: RoutedPageFacts) => page.url,
    ]
    for (const nameOf of names) for (const page of pages) this.#byName.set(urlKey(nameOf(page)), page)
    const hasParents = pages.some(({ fields }) => fields.parent !== undefined || fields.has_children !== undefined)
    this.#usesParents = hasParents || site.theme.includes('just-the-docs') || site.config.just_the_docs !== undefined
  }

  fromMenus(menus: DataMenu[]): NavEntry[] | undefined {
    const top = topMenuOf(menus)
    const listed = new Set<string>()
    const sidebars = menus
      .filter((menu) => menu !== top && !/foot|social/i.test(menu.name))
      .map(({ name, entries }) => ({ name, entries: entries.map((entry) => this.#resolve(entry)) }))
      .sort((a, b) => listedPages(b.entries).length - listedPages(a.entries).length)
      // A menu that mostly repeats a larger one is no sidebar of its own.
      .filter(({ entries }) => {
        const own = listedPages(entries).filter((page) => !listed.has(page))
        return own.length * 2 > listedPages(entries).length && own.every((page) => listed.add(page))
      })
    if (sidebars.length > 1) {
      return sidebars.map(({ name, entries }) => {
        return { title: titleFromName(fileName(name).replaceAll('_', '-')), isSidebar: true, children: entries }
      })
    }
    if (sidebars[0] || !top || this.#usesParents) return sidebars[0]?.entries
    // With no other menu, that of the top bar gives the order, and the other pages follow.
    const first = top.entries.map((entry) => this.#resolve(entry)).filter(({ page }) => page)
    const rest = this.pages.filter(({ file }) => !first.some(({ page }) => page === file))
    return first.length > rest.length ? [...first, ...this.#grouped(rest)] : undefined
  }

  fromPages(): NavEntry[] | undefined {
    const { site, pages } = this
    if (!this.#usesParents && !pages.some(({ file }) => collectionAt(site, sitePath(site, file)))) return undefined
    const outside = asList(site.config.nav_external_links).map((link) => {
      return { title: asText(asTable(link).title) ?? '', link: asText(asTable(link).url), children: [] }
    })
    return [...this.#grouped(pages), ...outside]
  }

  /** The pages outside any collection, then a group for each collection. */
  #grouped(pages: RoutedPageFacts[]): NavEntry[] {
    const shown = asTable(valueAt(this.site.config, ['just_the_docs', 'collections']))
    const labels = new Set([...Object.keys(shown), ...this.site.collections.map(({ label }) => label)])
    const groups = [...labels].flatMap((label) => {
      const { name, nav_exclude } = asTable(valueAt(shown, [label]))
      const title = asText(name) ?? titleFromName(label.replaceAll('_', '-'))
      return asFlag(nav_exclude) ? [] : { title, children: this.#ofCollection(label, pages) }
    })
    return [...this.#ofCollection(undefined, pages), ...groups]
  }

  #ofCollection(label: string | undefined, among: RoutedPageFacts[]): NavEntry[] {
    const { site, context } = this
    const pages = among.filter(({ file }) => collectionAt(site, sitePath(site, file))?.label === label)
    if (this.#usesParents || pages.some(({ fields }) => fields.nav_order !== undefined)) {
      return parentNav(
        pages.filter(({ title, url }) => title !== undefined || url === '/'),
        site,
        context.problems,
      )
    }
    const documents = inCollectionOrder(pages.map(({ file, fields }) => documentOf(site, context.tree, file, fields)))
    const ordered = documents.sort((a, b) => compare(a.fields.order, b.fields.order)).filter(({ url }) => url !== '/')
    return nestedByFolder(ordered, documents[0]?.collection?.path ?? '')
  }

  #resolve({ collection, link, children: entries, ...entry }: MenuEntry): NavEntry {
    const children = collection
      ? this.#ofCollection(collection, this.pages)
      : entries.map((child) => this.#resolve(child))
    if (link === undefined || link === '#' || isExternal(link))
      return { ...entry, link: link === '#' ? undefined : link, children }
    const path = joinPath(decodeLoosely(splitUrl(link).path))
    const page = this.#byName.get(urlKey(path))
    // A post belongs to the blog's own list.
    const isElsewhere = !page && collectionAt(this.site, path) !== undefined
    return { ...entry, ...(page ? { page: page.file } : !isElsewhere && { link }), children }
  }
}

/** The documents of a folder, then a group for each folder in it. */
function nestedByFolder(documents: JekyllDocument[], folder: string): NavEntry[] {
  const byFolder = new Map<string, JekyllDocument[]>([['', []]])
  for (const document of documents) {
    const name = /^([^/]*)\//.exec(pathWithin(folder, document.path) ?? '')?.[1] ?? ''
    addToGroup(byFolder, name, document)
  }
  return [...byFolder].flatMap(([name, inside]): NavEntry[] => {
    if (name === '') return inside.map(({ file }) => ({ title: '', page: file, children: [] }))
    return [{ title: titleFromName(name), children: nestedByFolder(inside, joinPath(folder, name)) }]
  })
}
