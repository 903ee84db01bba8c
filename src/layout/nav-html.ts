import { flatten, type NavNode, trailOf } from '../content/nav-node.js'
import { escapeHtml } from '../html/escape.js'
import { linkIcon } from './icons.js'
import { oncePer, type PageView, type SiteView } from './view.js'

// A whole navigation on every page grows with the square of the site. Past this size, a page gets its own branch only.
const MAX_WHOLE_ENTRIES = 300
const NEAR_SIBLINGS = 15
// A sidebar starts with its folders open, or else its top-level ones, if that makes no more rows than these.
const MAX_ROWS_ALL_OPEN = 30
const MAX_ROWS_TOP_OPEN = 64

interface NavRendering {
  site: SiteView
  /** The nodes from the root to the current page. */
  trail: NavNode[]
  current?: NavNode
  size: number
  /** An entry that has entries below it. `list` is undefined where those are left out. */
  branch: (node: NavNode, list: string | undefined, rendering: NavRendering) => string
  /** Most entries look the same on most pages. */
  offTrail: Map<NavNode, string>
}

const sizeOf = oncePer((root: NavNode) => flatten(root).length)
const rowsWithTopOpen = oncePer((root: NavNode) =>
  root.children.reduce((rows, node) => rows + 1 + node.children.length, 0),
)
const caches = oncePer<SiteView, Record<'nav' | 'sidebar', Map<NavNode, string>>>(() => ({
  nav: new Map(),
  sidebar: new Map(),
}))

/** `.Nav`: plain nested lists, with no classes. A folder's own page is the first entry inside it. */
export function navHtml(view: PageView): string {
  const { site, page } = view
  const links = site.chrome.links.map(
    ({ href, icon, title }) => `<li><a href="${escapeHtml(href)}">${linkIcon(icon)}${escapeHtml(title)}</a></li>\n`,
  )
  const root = site.navigation.sidebarOf(page)
  const rendering = renderingOf(view, navBranch, caches(site).nav)
  const own = root.page?.source && root.page.url !== '/' ? leaf(root, rendering) : ''
  return `<nav>\n<ul>\n${links.join('')}${own}${entries(root, rendering)}</ul>\n</nav>\n`
}

function navBranch(node: NavNode, list: string | undefined, rendering: NavRendering): string {
  const { page } = node
  const isCollapsed = page?.matter.showsChildren === false
  if (list === undefined || isCollapsed) return leaf(node, rendering, isCollapsed ? node.title : node.folderTitle)
  const own = page?.source ? leaf(node, rendering, node.folderTitle === undefined ? node.title : page.title) : ''
  const summary = escapeHtml(node.folderTitle ?? node.title)
  return `<li>\n<details open>\n<summary>${summary}</summary>\n<ul>\n${own}${list}</ul>\n</details>\n</li>\n`
}

/** `.Sidebar`: the built-in layouts' list, in which a folder's name leads to its page. */
export function sidebarHtml(view: PageView): string {
  const root = view.site.navigation.sidebarOf(view.page)
  const rendering = renderingOf(view, sidebarBranch, caches(view.site).sidebar)
  const isListed = root.page && view.site.navigation.nodeOf(root.page) !== root
  // An imported sidebar is complete, and the logo leads to a home page that has none.
  const standsApart = view.site.config.imported && root.page?.layout === 'home'
  const own = root.page?.source && !isListed && !standsApart && !root.page.matter.hidden ? leaf(root, rendering) : ''
  return `<ul>\n${own}${entries(root, rendering)}</ul>`
}

function sidebarBranch(node: NavNode, list: string | undefined, rendering: NavRendering): string {
  if (node.page?.matter.showsChildren === false) return leaf(node, rendering)
  const title = escapeHtml(node.title)
  const isOpen = rendering.trail.includes(node) || (list !== undefined && startsOpen(node, rendering))
  const details = `<details data-nav="${escapeHtml(keyOf(node))}"${isOpen ? ' open' : ''}>`
  const label =
    node.page?.source || list === undefined
      ? `${link(node, rendering)}${details}<summary aria-label="${title}"></summary>`
      : `${details}<summary>${title}${badgeHtml(node)}</summary>`
  return `<li>${label}${list === undefined ? '' : `<ul>\n${list}</ul>`}</details></li>\n`
}

function startsOpen({ parent }: NavNode, { size }: NavRendering): boolean {
  return (
    size <= MAX_ROWS_ALL_OPEN ||
    (!!parent && (!parent.parent || !!parent.isSidebar) && rowsWithTopOpen(parent) <= MAX_ROWS_TOP_OPEN)
  )
}

/** Every list of a large site's sidebar by its key, for the browser to fill in what a page left out. */
export function sidebarLists(site: SiteView): Record<string, string> | undefined {
  const lists = site.navigation.sidebars.flatMap((root) => {
    const rendering = { site, trail: [], size: sizeOf(root), branch: sidebarBranch, offTrail: caches(site).sidebar }
    const branches = rendering.size > MAX_WHOLE_ENTRIES ? flatten(root).filter(({ children }) => children.length) : []
    return branches.map(
      (node) => [keyOf(node), node.children.map((child) => entry(child, rendering)).join('')] as const,
    )
  })
  return lists.length ? Object.fromEntries(lists) : undefined
}

export function hrefOfNode(site: SiteView, { page, externalUrl, children: [first] }: NavNode): string {
  return page ? site.links.hrefOf(page) : (externalUrl ?? (first ? hrefOfNode(site, first) : ''))
}

function renderingOf(
  { site, page }: PageView,
  branch: NavRendering['branch'],
  offTrail: NavRendering['offTrail'],
): NavRendering {
  const current = site.navigation.nodeOf(page)
  return { site, trail: trailOf(current), current, size: sizeOf(site.navigation.sidebarOf(page)), branch, offTrail }
}

function entries(parent: NavNode, rendering: NavRendering): string {
  const { children } = parent
  if (rendering.size <= MAX_WHOLE_ENTRIES) return children.map((child) => entry(child, rendering)).join('')

  const position = children.indexOf(rendering.trail[rendering.trail.indexOf(parent) + 1] as NavNode)
  const start = Math.max(0, Math.min(position - NEAR_SIBLINGS, children.length - 2 * NEAR_SIBLINGS))
  const end = start + 2 * NEAR_SIBLINGS
  const more = (node: NavNode | undefined): string =>
    node
      ? `<li data-more="${escapeHtml(keyOf(parent))}"><a href="${escapeHtml(hrefOfNode(rendering.site, node))}">${escapeHtml(rendering.site.strings.more ?? '')}…</a></li>\n`
      : ''
  return (
    more(children[start - 1]) +
    children
      .slice(start, end)
      .map((child) => entry(child, rendering))
      .join('') +
    more(children[end])
  )
}

function entry(node: NavNode, rendering: NavRendering): string {
  const isOnTrail = rendering.trail.includes(node)
  let html = isOnTrail ? undefined : rendering.offTrail.get(node)
  if (html === undefined) {
    const list = isOnTrail || rendering.size <= MAX_WHOLE_ENTRIES ? entries(node, rendering) : undefined
    html = node.children.length ? rendering.branch(node, list, rendering) : leaf(node, rendering)
    if (!isOnTrail) rendering.offTrail.set(node, html)
  }
  return html
}

function leaf(node: NavNode, rendering: NavRendering, title?: string): string {
  return `<li>${link(node, rendering, title)}</li>\n`
}

function link(node: NavNode, { site, current, branch }: NavRendering, title = node.title): string {
  const badge = branch === sidebarBranch ? badgeHtml(node) : ''
  return `<a href="${escapeHtml(hrefOfNode(site, node))}"${node === current ? ' aria-current="page"' : ''}>${escapeHtml(title)}${badge}</a>`
}

function badgeHtml(node: NavNode): string {
  const badge = badgeOf(node)
  return badge && ` <small data-badge="${escapeHtml(badge)}">${escapeHtml(badge)}</small>`
}

export function badgeOf({ badge, page }: NavNode): string {
  return badge ?? page?.matter.badge ?? ''
}

function keyOf(node: NavNode): string {
  return node.page?.url ?? `${node.parent ? keyOf(node.parent) : ''}#${node.title}`
}
