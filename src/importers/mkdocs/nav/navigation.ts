import type { RoutedPageFacts, RuleContext } from '../../../config/conventions.js'
import type { DeclaredNav, NavEntry } from '../../../config/nav-entry.js'
import { fileName, joinPath } from '../../../files/paths.js'
import type { MkdocsConfig } from '../config.js'
import { gitignoreTest } from '../../path-patterns.js'
import { localesOf } from '../languages.js'
import { autonavSection } from '../module-pages.js'
import { isIndexName, stemReader } from '../urls.js'
import { awesomeDefaults, readAwesomeRules } from './awesome-pages.js'
import { type FolderRules, itemFor, itemsOf, type NavItem } from './items.js'
import { readLiterateRules } from './literate-nav.js'
import { pageTree } from './page-tree.js'
import { NavResolver } from './resolver.js'

/** That of `nav`, of the plugins' files, or of the folders in MkDocs' order. */
export function navigationOf(
  pages: RoutedPageFacts[],
  config: MkdocsConfig,
  context: RuleContext,
): DeclaredNav | undefined {
  const { root, docs, plugins, features } = config
  const locale = localesOf(config).find(
    ({ code }) => code.replace('_', '-').toLowerCase() === context.lang.toLowerCase(),
  )
  const nav = [locale?.options.get('nav'), root.get('nav'), root.get('pages')].find((setting) => setting?.isSet)
  const literate = (folder: string): FolderRules | undefined =>
    readLiterateRules(joinPath(docs, folder), config, context)
  const byFile = new Map(pages.map((page) => [page.file, page]))
  const isModulePage = (file = ''): boolean =>
    byFile.get(file)?.realFile === config.file && !!byFile.get(file)?.fields.module
  const ofPackage = (folder: string): FolderRules =>
    isModulePage(joinPath(docs, folder, 'index.md')) ? { title: fileName(folder) } : {}
  const rulesOf = (folder: string): FolderRules =>
    literate(folder) ?? readAwesomeRules(joinPath(docs, folder), config, context) ?? ofPackage(folder)
  // Such a file is the navigation as we read it without an import.
  if (!nav && !plugins.has('literate-nav') && context.tree.kind(joinPath(docs, 'SUMMARY.md'))) return undefined

  const stemOf = stemReader(config)
  const listable = pages.filter((page) => page.isIndex || !isIndexName(page.stem))
  const nodes = pageTree(listable.map((page) => [stemOf(page), page]))
  const top = rulesOf('')
  const overridesNav = !nav || literate('') || (plugins.has('awesome-nav') && top.items)
  const items = withAutonav(overridesNav ? (top.items ?? [itemFor('', '...', {})]) : itemsOf(nav), config)
  const translated = locale?.options.get('nav_translations')

  const resolver = new NavResolver(nodes, {
    rulesOf,
    isUnlisted: gitignoreTest(root.get('not_in_nav').text),
    elsewhere: (target) => urlOutside(target, config, context),
  })
  const hasSectionPages = features.has('navigation.indexes') || plugins.has('section-index')
  const finish = (entry: NavEntry): NavEntry => {
    const children = entry.children.map(finish)
    const page = byFile.get(entry.page ?? '')
    // Material shows a mark for these two, and for those that the site defines.
    const written = String(page?.fields.status)
    const isMarked = /^(new|deprecated)$/.test(written) || root.get('extra', 'status', written).isSet
    const status = isMarked ? written : undefined
    const finished = { ...entry, title: translated?.get(entry.title).text ?? entry.title, badge: status, children }
    const own = children.find((child, index) => {
      const isUnnamedFirst = plugins.has('section-index') && index === 0 && child.title === ''
      return child.page && child.children.length === 0 && (byFile.get(child.page)?.isIndex || isUnnamedFirst)
    })
    if (!(hasSectionPages || isModulePage(own?.page)) || entry.page || !own || own !== children[0]) return finished
    return { ...finished, page: own.page, children: children.slice(1) }
  }
  const entries = resolver.entriesOf(items, '', { ...awesomeDefaults(config), ...top.inherited }).map(finish)
  return entries.length > 0 ? { file: config.file, entries } : undefined
}

/** api-autonav's section is where an entry has its title or its folder, else last. */
function withAutonav(items: NavItem[], config: MkdocsConfig): NavItem[] {
  const section = autonavSection(config)
  if (!section) return items
  const { title, folder } = section
  const isListed = ({ target, children }: NavItem): boolean =>
    (target !== undefined && joinPath(target) === folder) || !!children?.some(isListed)
  if (items.some(isListed)) return items
  const at = items.findIndex(({ target }) => target === title)
  return items.toSpliced(at < 0 ? items.length : at, 1, itemFor(title, folder, { file: config.file }))
}

/** The whole URL of an entry that names a file which is no page, or a neighbour of the site. */
function urlOutside(
  target: string,
  { root, docs }: MkdocsConfig,
  { tree, origin, basePath }: RuleContext,
): string | undefined {
  if (/\.md(#|$)/.test(target)) return undefined
  const isFile = tree.kind(joinPath(docs, target)) === 'file'
  const base = isFile
    ? origin && `${origin}${basePath}/`
    : /^(\/|\.\.\/)/.test(target) && root.get('site_url').text?.replace(/\/?$/, '/')
  const path = isFile ? joinPath(target) : target
  return base && URL.canParse(path, base) ? new URL(path, base).href : undefined
}
