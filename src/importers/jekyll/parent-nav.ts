import type { RoutedPageFacts } from '../../config/conventions.js'
import type { NavEntry } from '../../config/nav-entry.js'
import { addToGroup } from '../../formats/groups.js'
import { encodePath } from '../../formats/url.js'
import { asFlag, asText } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { listItem } from '../page-lists.js'
import type { JekyllSite } from './site.js'
import { compare, type LoadedDocument, titleOf } from './variables.js'

type NavPage = Pick<RoutedPageFacts, 'file' | 'title' | 'fields' | 'placeOf'>

const MAX_DEPTH = 20

/** Nests pages by `parent`, `grand_parent` and `ancestor`, and orders them by `nav_order`, as just-the-docs does. */
export function parentNav(pages: NavPage[], site: JekyllSite, problems: Problems): NavEntry[] {
  const byParent = new Map<string | undefined, NavPage[]>()
  for (const page of sorted(pages, site)) {
    const parent = asText(page.fields.parent)
    addToGroup(byParent, parent, page)
  }
  const placed = new Set<NavPage>()

  /** `above` has the titles of the page's ancestors, the nearest first. */
  function entriesOf(page: NavPage, above: string[]): NavEntry[] {
    placed.add(page)
    const { fields, title = '', file } = page
    const trail = [title, ...above]
    const mayHaveChildren = asFlag(fields.has_children) !== false && above.length < MAX_DEPTH
    const candidates = (mayHaveChildren && byParent.get(title)) || []
    const below = candidates.filter((child) => !placed.has(child) && fits(child, trail))
    for (const child of below) placed.add(child)
    if (/^(desc|reversed)$/.test(asText(fields.child_nav_order) ?? '')) below.reverse()
    const children = below.flatMap((child) => entriesOf(child, trail))
    return asFlag(fields.nav_exclude) ? [] : [{ title: '', page: file, children }]
  }

  const entries = (byParent.get(undefined) ?? []).flatMap((page) => entriesOf(page, []))
  for (const page of pages) {
    if (placed.has(page) || asFlag(page.fields.nav_exclude)) continue
    const message = `no page matches the parent "${asText(page.fields.parent)}", so this one is at the top of the navigation`
    problems.note(page.placeOf(['parent']), message, "Give the parent's exact title.")
    entries.push(...entriesOf(page, []))
  }
  return entries
}

/** By a page's file: the list of its children, which just-the-docs shows below its text. */
export function childListsOf(documents: LoadedDocument[], site: JekyllSite): Map<string, string> {
  const pages = documents.map((one) => ({
    ...one,
    title: asText(one.fields.title) ?? titleOf(one),
    placeOf: () => ({}),
  }))
  const byFile = new Map(pages.map((page) => [page.file, page]))
  const lists = new Map<string, string>()
  function add({ page = '', children }: NavEntry): void {
    const items = children.map((child) => {
      const { title = '', url, fields } = byFile.get(child.page!)!
      const summary = asText(fields.summary)
      return listItem(title, encodePath(url)) + (summary ? `: ${summary}` : '')
    })
    if (items.length > 0) lists.set(page, `\n\n---\n\n${items.join('\n')}\n`)
    children.forEach(add)
  }
  for (const collection of [undefined, ...site.collections]) {
    parentNav(
      pages.filter((page) => page.collection === collection),
      site,
      new Problems(),
    ).forEach(add)
  }
  return lists
}

function fits({ fields }: NavPage, trail: string[]): boolean {
  const [grandParent, ancestor] = [asText(fields.grand_parent), asText(fields.ancestor)]
  return (!grandParent || trail.length < 2 || grandParent === trail[1]) && (!ancestor || trail.includes(ancestor))
}

function sorted(pages: NavPage[], { config }: JekyllSite): NavPage[] {
  const ignoresCase = config.nav_sort === 'case_insensitive'
  const key = (value: unknown): unknown => (ignoresCase && typeof value === 'string' ? value.toLowerCase() : value)
  const titleKey = ({ fields, title }: NavPage): unknown => key(fields.title ?? title)
  return pages.toSorted(
    (a, b) => compare(key(a.fields.nav_order), key(b.fields.nav_order)) || compare(titleKey(a), titleKey(b)),
  )
}
