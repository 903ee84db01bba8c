import type { RoutedPageFacts } from '../../../config/conventions.js'
import { fileName, parentPath } from '../../../files/paths.js'
import { isIndexName } from '../urls.js'
import type { InheritedRules } from './items.js'

/** A page or a folder, by its path from the docs folder. A page's has the extension `.md`. */
export interface TreeNode {
  path: string
  page?: RoutedPageFacts
  children: TreeNode[]
}

/** Every page, and every folder that holds one. The docs folder itself is at `''`. */
export function pageTree(pages: [stem: string, page: RoutedPageFacts][]): Map<string, TreeNode> {
  const nodes = new Map<string, TreeNode>([['', { path: '', children: [] }]])
  const add = (path: string, page?: RoutedPageFacts): TreeNode => {
    if (!nodes.has(path)) {
      nodes.set(path, { path, page, children: [] })
      add(parentPath(path)).children.push(nodes.get(path)!)
    }
    return nodes.get(path)!
  }
  for (const [stem, page] of pages) add(`${stem}.md`, page)
  return nodes
}

export function isIndexNode({ page, path }: TreeNode): boolean {
  return page !== undefined && isIndexName(path.slice(0, -'.md'.length))
}

/** MkDocs' title for a folder, or for a page that has none. */
export function titleOfNode({ page, path }: TreeNode): string {
  const name = fileName(page ? path.slice(0, -'.md'.length) : path).replace(/[-_]/g, ' ')
  return page?.title ?? (name === name.toLowerCase() ? name.charAt(0).toUpperCase() + name.slice(1) : name)
}

const NATURAL = new Intl.Collator('en', { numeric: true })

/** MkDocs lists a folder's own page, then its other pages, then its folders. */
export function sorted(nodes: TreeNode[], rules: InheritedRules): TreeNode[] {
  const { folders = 'last', isNatural, byTitle, isDescending } = rules
  const rank = (node: TreeNode): number =>
    isIndexNode(node) ? -2 : node.page || folders === 'mixed' ? 0 : folders === 'first' ? -1 : 1
  const key = (node: TreeNode): string => (byTitle ? titleOfNode(node) : node.path)
  const compare = (a: string, b: string): number => (isNatural ? NATURAL.compare(a, b) : a < b ? -1 : 1)
  return nodes.toSorted((a, b) => rank(a) - rank(b) || compare(key(a), key(b)) * (isDescending ? -1 : 1))
}
