import { fileName, joinPath, parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { readDataFile } from '../formats/data-file.js'
import { addToGroup } from '../formats/groups.js'
import type { Problems } from '../problems/problems.js'
import { compareIn } from './collation.js'
import { type FrontMatter, readFrontMatter } from './front-matter.js'
import { splitPrefix } from './names.js'
import type { Naming } from './naming.js'
import { adopt, type NavNode } from './nav-node.js'
import { type Mount, newestFirst, type Page, type PageFile } from './page.js'
import { inReadingOrder, isIntroduction, type WrittenLink } from './reading-order.js'

export interface FolderNavContext {
  tree: FileTree
  problems: Problems
  language: string
  /** Whether the top level has its pages before its folders, as long as nobody has placed one. */
  pagesFirst: boolean
  /** Whether what nobody has placed goes in reading order, and a folder with one page is one entry. */
  infers: boolean
  naming: Naming
  linksOf: (file: PageFile) => WrittenLink[]
  /** The page for a folder of the mount that has none of its own, if it is to have one. */
  pageForFolder: (folder: string, title: string) => Page | undefined
  /** Hears of every node, hidden ones too. */
  onNode: (node: NavNode) => void
}

interface Item {
  node: NavNode
  name: string
  order?: number
  /** The folder that it stands for, of which it is the only page. */
  replaces?: NavNode
}

/** A mount's pages, nested as their folders are. */
export function folderNav(mount: Mount, pages: Page[], rootTitle: string, context: FolderNavContext): NavNode {
  const pagesIn = new Map<string, Page[]>()
  const foldersIn = new Map<string, Set<string>>()
  for (const page of pages) {
    let folder = parentPath(page.source?.stem ?? '')
    addToGroup(pagesIn, folder, page)
    for (; folder !== ''; folder = parentPath(folder)) {
      foldersIn.set(parentPath(folder), (foldersIn.get(parentPath(folder)) ?? new Set<string>()).add(folder))
    }
  }

  function folderItem(folder: string): Item {
    const category = readCategory(joinPath(mount.source, folder), context)
    const derived = category.title ?? (folder ? context.naming.labelOf(fileName(folder)) : rootTitle)
    const inside = pagesIn.get(folder) ?? []
    const page = inside.find(({ source }) => source?.isIndex) ?? context.pageForFolder(folder, derived)

    const folders = [...(foldersIn.get(folder) ?? [])].map(folderItem)
    // `guide.md` beside `guide/` is that folder's page, and so no entry of its own.
    const taken = new Set([page, ...folders.map(({ node }) => node.page)])
    const leaves = inside.filter((other) => !taken.has(other)).map(pageItem)
    const items = [...leaves, ...folders]
    disambiguateTitles(items, context.naming)
    const putsPagesFirst =
      context.pagesFirst &&
      folder === '' &&
      items.every(({ order }) => order === undefined) &&
      leaves.every(({ name }) => splitPrefix(name).prefix === undefined)
    const shown = (putsPagesFirst ? [leaves, folders] : [items])
      .flatMap((group) =>
        sortItems(inDefaultOrder(group, folder, page?.source), folder !== '' || mount.type === 'blog'),
      )
      .filter(({ node }) => !node.page?.matter.hidden)

    const label = page?.matter.label ?? category.title
    const node = {
      title: label ?? (!page || (folder && page.isUntitled) ? derived : page.title),
      folderTitle: label ?? derived,
      page,
      children: [],
    }
    for (const item of items) (item.replaces ?? item.node).parent = item.node.parent = node // a hidden page is still in its folder
    context.onNode(
      adopt(
        node,
        shown.map((item) => item.node),
      ),
    )
    const item = { node, name: fileName(folder), order: page?.matter.order ?? category.order }
    const [only] = shown
    const isSingle = context.infers && folder !== '' && !page?.source && !label && items.length === 1
    if (!isSingle || !only || only.node.children.length > 0) return item
    // "Overview" alone would not say of what.
    if (isIntroduction({ name: '', label: only.node.title })) only.node.title = derived
    return { ...item, node: only.node, replaces: node }
  }

  function inDefaultOrder(items: Item[], folder: string, source: Page['source']): Item[] {
    const compare = compareIn(context.language)
    if (!context.infers) return items.toSorted((a, b) => compare(splitPrefix(a.name).name, splitPrefix(b.name).name))
    const labelled = items.map((item) => ({ ...item, label: item.node.title }))
    return inReadingOrder(labelled, compare, source && { folder, file: source, links: context.linksOf(source) })
  }

  function pageItem(page: Page): Item {
    const name = fileName(page.source?.stem ?? '')
    const title = page.matter.label ?? (page.isUntitled ? context.naming.labelOf(name) : page.title)
    const node = { title, page, children: [] }
    context.onNode(node)
    return { node, name, order: page.matter.order }
  }

  return folderItem('').node
}

/** Where every page opens with the project's name, siblings would all be called that. Their files say more. */
function disambiguateTitles(items: Item[], naming: Naming): void {
  const counts = new Map<string, number>()
  for (const { node } of items) counts.set(node.title, (counts.get(node.title) ?? 0) + 1)
  for (const { node, name, replaces } of items) {
    const isChosen = node.page?.matter.label ?? node.page?.matter.title
    if ((!isChosen || replaces) && counts.get(node.title) !== 1) node.title = node.folderTitle ?? naming.labelOf(name)
  }
}

/** By what their authors declared. The rest keep their order. */
function sortItems(items: Item[], byDate: boolean): Item[] {
  const ascending = (a = Infinity, b = Infinity): number => a - b || 0
  return items
    .map((item) => ({ ...item, ...splitPrefix(item.name) }))
    .sort(
      (a, b) =>
        ascending(a.order, b.order) ||
        (byDate ? newestFirst(a.node.page, b.node.page) : 0) ||
        ascending(a.prefix, b.prefix),
    )
}

/** A folder's label and position may be in a file of their own. */
function readCategory(folder: string, { tree, problems }: FolderNavContext): Pick<FrontMatter, 'title' | 'order'> {
  const entry = tree.list(folder).find(({ name }) => /^_category_\.(json|ya?ml)$/.test(name))
  const file = entry && joinPath(folder, entry.name)
  const document = file ? problems.attempt(() => readDataFile(tree, file, problems)) : undefined
  const { label, position } = readFrontMatter(document, file, problems).fields
  return {
    title: typeof label === 'string' ? label : undefined,
    order: typeof position === 'number' ? position : undefined,
  }
}
