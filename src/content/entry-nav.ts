import type { Config } from '../config/config.js'
import type { DeclaredNav, NavEntry } from '../config/nav-entry.js'
import { fileName, joinPath, parentPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, isExternal, splitUrl } from '../formats/url.js'
import type { History } from '../git/history.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { correctLink, namesIn } from './correct-link.js'
import { MARKDOWN_EXTENSION } from './names.js'
import { adopt, type NavNode } from './nav-node.js'
import { folderUrlOf, type Mount, type Page } from './page.js'

// Each compares the names of all pages.
const MAX_SUGGESTIONS = 100

/** The navigation that some entries declare, if they list any of the mount's pages. */
export function entryNav(
  declared: DeclaredNav,
  mount: Mount,
  pages: Page[],
  { tree, history, config, problems }: { tree: FileTree; history: History; config: Config; problems: Problems },
): NavNode[] | undefined {
  const { isExcluded, isTranslated } = config
  const byPath = new Map<string, Page>()
  for (const page of pages) {
    const { file = '', realFile = '', stem = '', isIndex } = page.source ?? {}
    const paths = [realFile, file, joinPath(mount.source, stem), ...(isIndex ? [joinPath(file, '..')] : [])]
    for (const path of paths) byPath.set(path.normalize(), page)
  }
  const byUrl = new Map(config.imported ? pages.map((page) => [folderUrlOf(page.url), page]) : [])
  const names = pages.map(({ source }) => `${source?.stem}.md`)
  let suggestionsLeft = MAX_SUGGESTIONS
  let listsPages = false

  // Markdown of the mount that is no page was left out on purpose, as a draft is.
  const isForeignFile = (path: string): boolean =>
    tree.kind(path) === 'file' && !(MARKDOWN_EXTENSION.test(path) && pathWithin(mount.source, path) !== undefined)

  function correctEntry(link: string, file: string): string | undefined {
    const starts = [mount.source, parentPath(file)]
    return correctLink(link, {
      tree,
      history,
      file,
      starts,
      names: namesIn(names),
      targetOf: (path) => starts.map((start) => byPath.get(joinPath(start, path).normalize())).find(Boolean),
      isPageName: (name) => names.some((other) => fileName(other) === name),
    })
  }

  function nodesOf(entry: NavEntry): NavNode[] {
    const { badge, isSidebar } = entry
    return nodeOf(entry).map((node) => Object.assign(node, { badge, isSidebar }))
  }

  function nodeOf({
    title,
    link,
    page: pageFile,
    href,
    file = declared.file,
    line,
    children: entries,
  }: NavEntry): NavNode[] {
    const children = entries.flatMap(nodesOf)
    if (href !== undefined) return [adopt({ title, externalUrl: href, children }, children)]
    if (link && isExternal(link)) {
      return [adopt({ title, externalUrl: /^(https?|mailto):/i.test(link) ? link : undefined, children }, children)]
    }
    // A translated summary names an untranslated chapter from its own folder: `../setup.md`.
    const written = decodeLoosely(splitUrl(link ?? '').path).replace(/\.html$/, '')
    const paths = [mount.source, parentPath(file)].map((folder) => joinPath(folder, written).normalize())
    const found = paths.map((path) => byPath.get(path) ?? byPath.get(tree.realPath(path).normalize())).find(Boolean)
    const linked = link === undefined ? undefined : (found ?? byUrl.get(folderUrlOf(written)))
    const page = pageFile === undefined ? linked : byPath.get(pageFile.normalize())
    if (link && !page && !paths.some((path) => tree.kind(path) || isExcluded(path))) {
      const suggests = suggestionsLeft-- > 0
      const correction = suggests ? correctEntry(link, file) : undefined
      const fix = correction ? `Did you mean "${correction}"?` : suggests ? didYouMean(link, names) : undefined
      problems.deadLink({ file, line, written: link }, `link to "${link}" has no target`, fix, correction)
    } else if (link && !page && paths.some(isForeignFile)) {
      const fix = 'Give its full URL, or for Markdown put a symbolic link to it among the pages.'
      problems.warn({ file, line }, `link to "${link}" leads to no page, so its entry is left out`, fix)
    }
    listsPages ||= page !== undefined
    if (!page || page.matter.hidden) return children.length ? [adopt({ title, children }, children)] : []
    // A navigation that is not translated has no name for a page that is.
    const ownTitle =
      isTranslated(page.source?.realFile ?? '') && !(declared.isTranslated ?? isTranslated(file)) ? '' : title
    if (page.isUntitled && ownTitle) Object.assign(page, { title: ownTitle, isUntitled: false })
    return [adopt({ title: page.matter.label ?? (ownTitle || page.title), page, children }, children)]
  }

  const nodes = declared.entries.flatMap(nodesOf)
  if (listsPages) return nodes
  problems.warn(
    { file: declared.file },
    'this table of contents lists no page, so it is ignored',
    'To publish it as a page, rename it.',
  )
  return undefined
}
