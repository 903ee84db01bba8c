import { adopt, flatten, type NavNode, trailOf } from './nav-node.js'
import type { Mount, Page } from './page.js'

/** Where each page stands among the others. */
export class Navigation {
  /** The source folder's tree, then each docs or blog section's. */
  readonly roots = new Map<Mount, NavNode>()
  /** The top-level entries that the top bar shows. */
  readonly tabs: NavNode[]
  readonly #main: NavNode
  readonly #nodes: Map<Page, NavNode>
  readonly #neighbours = new Map<Page, { previous?: NavNode; next?: NavNode }>()

  /** `trees` has the source folder's first. `nodes` places the pages that no tree shows. */
  constructor(trees: Map<Mount, NavNode>, nodes: Map<Page, NavNode>, hasTabs: boolean) {
    this.#main = [...trees.values()][0] as NavNode
    this.#nodes = nodes
    for (const [mount, tree] of trees) {
      if (mount.type === 'main' || (mount.type !== 'custom' && !mount.isFile)) this.roots.set(mount, tree)
      else if (!tree.page?.matter.hidden) {
        adopt(this.#main, [...this.#main.children, ...(mount.url === '/' ? tree.children : [tree])])
      }
    }
    for (const root of this.roots.values()) this.#index(root)
    this.tabs = hasTabs ? this.#main.children : []
    for (const tab of this.tabs) tab.isSidebar = tab.children.length > 0
  }

  /** Every node that some page shows as its sidebar. */
  get sidebars(): NavNode[] {
    return [...this.roots.values()].flatMap((root) => [root, ...root.children.filter(({ isSidebar }) => isSidebar)])
  }

  /** The page at the root of the site, or the one that the root redirects to. */
  get home(): Page | undefined {
    return this.#main.page
  }

  sidebarOf(page: Page): NavNode {
    return trailOf(this.nodeOf(page)).find(({ isSidebar }) => isSidebar) ?? this.rootOf(page)
  }

  rootOf(page: Page): NavNode {
    return this.roots.get(page.mount) ?? this.#main
  }

  nodeOf(page: Page): NavNode | undefined {
    return this.#nodes.get(page)
  }

  /** Whether a sidebar or a blog leads to the page. */
  lists(page: Page): boolean {
    return this.#neighbours.has(page)
  }

  neighboursOf(page: Page): { previous?: NavNode; next?: NavNode } {
    return this.#neighbours.get(page) ?? {}
  }

  /** Makes these pages one another's previous and next. */
  readInOrder(pages: Page[]): void {
    const nodes = pages.map((page) => this.#nodes.get(page))
    for (const [at, page] of pages.entries())
      this.#neighbours.set(page, { previous: nodes[at - 1], next: nodes[at + 1] })
  }

  #index(root: NavNode): void {
    // Of two entries for one page the later is kept, which puts a listed home page in its place in the list.
    const entries = new Map<Page, NavNode>()
    for (const node of flatten(root)) {
      if (!node.page) continue
      entries.delete(node.page)
      entries.set(node.page, node)
      this.#nodes.set(node.page, node)
    }
    this.readInOrder([...entries.keys()].filter(({ source }) => source))
  }
}
