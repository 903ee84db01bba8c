import type { Struct } from '../../template/values.js'
import { hrefOfNode } from '../nav-html.js'
import { oncePer, type PageView, type SiteView } from '../view.js'
import { record } from './record.js'

const WITHOUT_SIDEBAR = new Set(['home', 'info', 'minimal', 'blog', 'post'])

const LIKELY_START = /\/(get(ting)?-?started|quick-?start|intro(duction)?|guides?|docs)\/$/i

/** Where to enter the main docs: a page with the sidebar, from which a reader can reach the others. */
export const docsHrefOf = oncePer((site: SiteView): string => {
  const root = [...site.navigation.roots].find(([mount]) => mount.type === 'main')?.[1]
  const entries = (root?.children ?? []).filter(
    ({ page, externalUrl }) => !externalUrl && page?.url !== '/' && !WITHOUT_SIDEBAR.has(page?.layout ?? ''),
  )
  const start = entries.find(({ page }) => LIKELY_START.test(page?.url ?? '')) ?? entries[0]
  // A folder's first page says more than a list of its pages would.
  return start ? hrefOfNode(site, start.page?.generated ? (start.children[0] ?? start) : start) : ''
})

/** A site needs the link if some page does not show the main sidebar, and its author has not filled the top bar. */
const needsLink = oncePer(
  ({ config, pages }: SiteView) =>
    config.topnav.length === 0 &&
    !config.theme.tabs &&
    pages.some(({ source, layout, mount }) => source && (mount.type !== 'main' || WITHOUT_SIDEBAR.has(layout))),
)

export function docsLink({ site, page }: PageView): Struct<undefined> | undefined {
  if (!needsLink(site) || !docsHrefOf(site)) return undefined
  const isCurrent = page.mount.type === 'main' && !WITHOUT_SIDEBAR.has(page.layout)
  return record({ Title: site.strings.docs, URL: docsHrefOf(site), Current: isCurrent })
}
