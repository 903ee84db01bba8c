import { type NavNode, trailOf } from '../../content/nav-node.js'
import { Html, Struct, type StructType } from '../../template/values.js'
import { badgeOf, hrefOfNode, navHtml, sidebarHtml } from '../nav-html.js'
import { oncePer, type PageView, type SiteView } from '../view.js'
import { pageSummary } from './page-summary.js'
import { record } from './record.js'

interface NodeView extends PageView {
  node: NavNode
}

const NODE: StructType<NodeView> = {
  fields: {
    Title: ({ node }) => node.title,
    URL: ({ site, node }) => hrefOfNode(site, node),
    Badge: ({ node }) => badgeOf(node),
    Current: ({ node, page }) => node.page === page,
    Open: (view) => trail(view).includes(view.node),
    Children: (view) => view.node.children.map((child) => nodeData(view, child)),
  },
}

export const NAV_FIELDS: StructType<PageView>['fields'] = {
  Nav: (view) => new Html(navHtml(view)),
  Sidebar: (view) => new Html(sidebarHtml(view)),
  NavTree: (view) => view.site.navigation.sidebarOf(view.page).children.map((node) => nodeData(view, node)),
  Prev: (view) => nodeData(view, view.site.navigation.neighboursOf(view.page).previous),
  Next: (view) => nodeData(view, view.site.navigation.neighboursOf(view.page).next),
  Breadcrumbs: (view) => breadcrumbsOf(view).map((node) => nodeData(view, node)),
  Children: (view) => childrenOf(view).flatMap(({ page }) => (page ? pageSummary(view.site, page) : [])),
  Sections: (view) => {
    const { navigation } = view.site
    const sections = [...navigation.roots].flatMap(([mount, root]) => (mount.type === 'main' ? [] : root))
    const current = [navigation.rootOf(view.page), ...trail(view)]
    return [...navigation.tabs, ...(view.site.config.linksToSections ? sections : [])].map((node) =>
      record({ Title: node.title, URL: hrefOfNode(view.site, node), Current: current.includes(node) }),
    )
  },
  Posts: ({ site, page }) => page.listing?.posts.map((post) => pageSummary(site, post)) ?? [],
  Blog: ({ site, page }) => {
    const blog = page.blog ?? page.listing?.blog
    return blog && pageSummary(site, blog)
  },
  Paginator: ({ site, page: { listing } }) => {
    if (!listing) return undefined
    const { number, urls } = listing
    const href = (url: string | undefined): string => (url === undefined ? '' : site.links.hrefOf({ url }))
    return record({ Number: number, Total: urls.length, PrevURL: href(urls[number - 2]), NextURL: href(urls[number]) })
  },
}

const homeOf = oncePer(({ pages, navigation }: SiteView) => pages.find(({ url }) => url === '/') ?? navigation.home)

/** From the home page down to the page itself. */
export function breadcrumbsOf(view: PageView): NavNode[] {
  const { site, page } = view
  const home = homeOf(site)
  const below = trail(view).filter(
    (node) => node.page !== home && node.title !== '' && (node.page || node.title !== site.strings.home),
  )
  if (page !== home && below.length === 0) below.push({ title: page.title, page, children: [] })
  return [{ title: site.strings.home ?? '', page: home, children: [] }, ...below]
}

/** The entries below a page. A part of `SUMMARY.md`, which has no page, gives way to its chapters. */
export function childrenOf({ site, page }: PageView): NavNode[] {
  const open = (node: NavNode): NavNode[] => (node.page ? [node] : node.children.flatMap(open))
  return site.navigation.nodeOf(page)?.children.flatMap(open) ?? []
}

function trail({ site, page }: PageView): NavNode[] {
  return trailOf(site.navigation.nodeOf(page))
}

function nodeData({ site, page }: PageView, node: NavNode | undefined): Struct<NodeView> | undefined {
  return node && new Struct(NODE, { site, page, node })
}
