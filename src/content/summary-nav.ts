import type { Config } from '../config/config.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, isExternal, splitAddress } from '../formats/url.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { MARKDOWN_EXTENSION } from './names.js'
import { adopt, type NavNode } from './nav-node.js'
import type { Mount, Page } from './page.js'
import { parseSummary, type SummaryEntry, summaryFileOf } from './summary.js'

// Each compares the names of all pages.
const MAX_SUGGESTIONS = 100

/** The entries of a mount's `SUMMARY.md`, if it has one that lists any of its pages. */
export function summaryNav(
  tree: FileTree,
  mount: Mount,
  pages: Page[],
  problems: Problems,
  { isExcluded, isTranslated }: Config,
): NavNode[] | undefined {
  const summary = summaryFileOf(tree, mount)
  if (summary === undefined) return undefined
  const file = tree.realPath(summary)

  const byPath = new Map<string, Page>()
  for (const page of pages) {
    const { file = '', realFile = '', stem = '', isIndex } = page.source ?? {}
    const paths = [realFile, file, joinPath(mount.source, stem), ...(isIndex ? [joinPath(file, '..')] : [])]
    for (const path of paths) byPath.set(path.normalize(), page)
  }
  const names = pages.map(({ source }) => `${source?.stem}.md`)
  let suggestionsLeft = MAX_SUGGESTIONS
  let listsPages = false

  // Markdown of the mount that is no page was left out on purpose, as a draft is.
  const isForeignFile = (path: string): boolean =>
    tree.kind(path) === 'file' && !(MARKDOWN_EXTENSION.test(path) && pathWithin(mount.source, path) !== undefined)

  function nodesOf({ title, address, line, children: entries }: SummaryEntry): NavNode[] {
    const children = entries.flatMap(nodesOf)
    if (address && isExternal(address)) {
      return [
        adopt({ title, externalUrl: /^(https?|mailto):/i.test(address) ? address : undefined, children }, children),
      ]
    }
    // A translated summary names an untranslated chapter from its own folder: `../setup.md`.
    const written = decodeLoosely(splitAddress(address ?? '').path).replace(/\.html$/, '')
    const paths = [mount.source, parentPath(file)].map((folder) => joinPath(folder, written).normalize())
    const found = paths.map((path) => byPath.get(path) ?? byPath.get(tree.realPath(path).normalize())).find(Boolean)
    const page = address === undefined ? undefined : found
    if (address && !page && !paths.some((path) => tree.kind(path) || isExcluded(path))) {
      const fix = suggestionsLeft-- > 0 ? didYouMean(address, names) : undefined
      problems.warn({ file, line }, `link to "${address}" has no target`, fix)
    } else if (address && !page && paths.some(isForeignFile)) {
      const fix = 'Give its full address, or for Markdown put a symbolic link to it among the pages.'
      problems.warn({ file, line }, `link to "${address}" leads to no page, so its entry is left out`, fix)
    }
    listsPages ||= page !== undefined
    if (!page || page.matter.hidden) return children.length ? [adopt({ title, children }, children)] : []
    // A summary that is not translated has no name for a page that is.
    const ownTitle = isTranslated(page.source?.realFile ?? '') && !isTranslated(file) ? '' : title
    return [adopt({ title: page.matter.label ?? (ownTitle || page.title), page, children }, children)]
  }

  const nodes = parseSummary(problems.attempt(() => readText(tree, file, problems)) ?? '').flatMap(nodesOf)
  if (listsPages) return nodes
  problems.warn(
    { file },
    'this table of contents lists no page, so it is ignored',
    'To publish it as a page, rename it.',
  )
  return undefined
}
