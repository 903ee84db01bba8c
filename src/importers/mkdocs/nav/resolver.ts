import type { NavEntry } from '../../../config/nav-entry.js'
import { stemOf } from '../../../content/names.js'
import { joinPath, pathWithin } from '../../../files/paths.js'
import { isExternal } from '../../../formats/url.js'
import type { PathTest } from '../../path-patterns.js'
import type { FolderRules, InheritedRules, NavItem, Rest } from './items.js'
import { isIndexNode, sorted, titleOfNode, type TreeNode } from './page-tree.js'

interface ResolverHost {
  rulesOf: (folder: string) => FolderRules
  /** Whether a page is listed only where an entry names it. */
  isUnlisted: PathTest
  /** The URL of a target that is no page. */
  elsewhere: (target: string) => string | undefined
}

/** Turns items into entries: finds their pages, opens their folders, and fills in the rest. */
export class NavResolver {
  /** What some item names, or a rest has taken. */
  readonly #listed = new Set<TreeNode>()
  readonly #opened = new Set<TreeNode>()

  constructor(
    private readonly nodes: Map<string, TreeNode>,
    private readonly host: ResolverHost,
  ) {}

  entriesOf(items: NavItem[], folder: string, rules: InheritedRules): NavEntry[] {
    const all = items.flatMap(withDescendants)
    for (const { target } of all) {
      const node = this.#nodeAt(target, folder)
      if (node) this.#listed.add(node)
    }
    // A rest with a pattern chooses before one without.
    const rests = all.filter(({ rest }) => rest).sort((a, b) => Number(!a.rest?.matches) - Number(!b.rest?.matches))
    const filled = new Map(rests.map((item) => [item, this.#restEntries(item.rest!, folder, rules)]))

    const entriesFor = (item: NavItem): NavEntry[] => {
      const { title, target, place } = item
      if (item.rest) return filled.get(item)!
      const children = item.children?.flatMap(entriesFor) ?? []
      const node = this.#nodeAt(target, folder)
      if (node)
        return this.#entriesOfNode(node, rules, title).map((entry) => ({
          ...entry,
          ...place,
          children: [...entry.children, ...children],
        }))
      if (target === undefined) return title ? [{ title, ...place, children }] : unnamedGroup(children)
      const link = isExternal(target)
        ? target
        : this.host.elsewhere(target.startsWith('/') ? target : joinPath(folder, target))
      return [{ title: title || (link ? target : ''), link: link ?? joinPath(folder, target), ...place, children }]
    }
    return items.flatMap(entriesFor)
  }

  #nodeAt(target: string | undefined, folder: string): TreeNode | undefined {
    if (target === undefined || isExternal(target)) return undefined
    const path = joinPath(target.startsWith('/') ? '' : folder, target).normalize()
    const node = this.nodes.get(`${stemOf(path)}.md`) ?? this.nodes.get(path)
    // `/` and `.` mean the page of the folder at hand, not all that is in it.
    const isFolderOnly = node && !node.page && pathWithin(node.path, folder) !== undefined
    return isFolderOnly
      ? node.children.find(isIndexNode)
      : /\.\w+$/.test(target)
        ? node
        : (this.nodes.get(path) ?? node)
  }

  #restEntries({ matches, isFlat }: Rest, folder: string, rules: InheritedRules): NavEntry[] {
    const isMatch = (node: TreeNode): boolean =>
      matches?.(`${pathWithin(folder, node.path)}${node.page ? '' : '/'}`) ?? true
    const isFree = (node: TreeNode): boolean =>
      !this.#listed.has(node) && !rules.isIgnored?.(node.page ? node.path : `${node.path}/`)
    const below = (parent: TreeNode | undefined): NavEntry[] =>
      sorted(parent?.children.filter(isFree) ?? [], rules).flatMap((node) => {
        if (node.page) return isMatch(node) && !this.host.isUnlisted(node.path) ? this.#entriesOfNode(node, rules) : []
        if (isFlat) return below(node)
        return isMatch(node) ? this.#entriesOfNode(node, rules) : below(node)
      })
    return below(this.nodes.get(folder))
  }

  /** `title` is undefined if no item names the node. */
  #entriesOfNode(node: TreeNode, above: InheritedRules, title?: string): NavEntry[] {
    this.#listed.add(node)
    const { page, path } = node
    if (page)
      return [
        {
          title: title || (page.title !== undefined || isIndexNode(node) ? '' : titleOfNode(node)),
          page: page.file,
          children: [],
        },
      ]
    const own = this.host.rulesOf(path)
    if ((own.isHidden && title === undefined) || this.#opened.has(node)) return []
    this.#opened.add(node)
    const rules = { ...above, ...own.inherited }
    const children = this.entriesOf(own.items ?? [{ title: '', place: {}, rest: {} }], path, rules)
    if (children.length === 0 || (children.length === 1 && !title && (own.collapses ?? rules.collapsesSingles)))
      return children
    return [{ title: title || (own.title ?? titleOfNode(node)), children }]
  }
}

/** A group without a name is called after its first page, which stands for it. */
function unnamedGroup([first, ...rest]: NavEntry[]): NavEntry[] {
  if (!first) return []
  return first.page && first.children.length === 0 ? [{ ...first, children: rest }] : [first, ...rest]
}

function withDescendants(item: NavItem): NavItem[] {
  return [item, ...(item.children ?? []).flatMap(withDescendants)]
}
