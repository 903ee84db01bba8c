import { joinPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, isExternal, splitAddress } from '../formats/url.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { adopt, type NavNode } from './nav-node.js'
import type { Mount, Page } from './page.js'
import { parseSummary, type SummaryEntry, summaryFileOf } from './summary.js'

/** The entries of a mount's `SUMMARY.md`, if it has one that lists any of its pages. */
export function summaryNav(tree: FileTree, mount: Mount, pages: Page[], problems: Problems): NavNode[] | undefined {
  const file = summaryFileOf(tree, mount)
  if (file === undefined) return undefined

  const byPath = new Map<string, Page>()
  for (const page of pages) {
    const { file = '', stem = '', isIndex } = page.source ?? {}
    const paths = [file, joinPath(mount.source, stem), ...(isIndex ? [joinPath(file, '..')] : [])]
    for (const path of paths) byPath.set(path.normalize(), page)
  }
  let listsPages = false

  function nodesOf({ title, address, line, children: entries }: SummaryEntry): NavNode[] {
    const children = entries.flatMap(nodesOf)
    if (address && isExternal(address)) {
      return [
        adopt({ title, externalUrl: /^(https?|mailto):/i.test(address) ? address : undefined, children }, children),
      ]
    }
    const path = joinPath(mount.source, decodeLoosely(splitAddress(address ?? '').path)).normalize()
    const page = address === undefined ? undefined : byPath.get(path)
    if (address && !page && !tree.kind(path)) {
      const names = pages.map(({ source }) => `${source?.stem}.md`)
      problems.warn({ file, line }, `link to "${address}" has no target`, didYouMean(address, names))
    }
    listsPages ||= page !== undefined
    if (!page || page.matter.hidden) return children.length ? [adopt({ title, children }, children)] : []
    return [adopt({ title: page.matter.label ?? (title || page.title), page, children }, children)]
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
