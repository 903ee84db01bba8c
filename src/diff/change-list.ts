import type { NavNode } from '../content/nav-node.js'
import { encodePath } from '../formats/url.js'
import type { Site } from '../pipeline/site.js'
import type { ChangeList } from '../theme/preview/change-list-data.js'
import type { PageChange } from './comparison.js'

/** What the banner's script needs to list the changed pages and to mark them in the sidebar. */
export function changeList({ basePath, editions }: Site, changes: PageChange[]): ChangeList {
  const hrefs = new Set(changes.map(({ url }) => basePath + encodePath(url)))
  const sections: string[] = []
  for (const { folder, sidebars } of editions) {
    const hrefOf = ({ page, children: [first] }: NavNode): string =>
      page ? basePath + encodePath(`/${folder}${page.url.slice(1)}`) : first ? hrefOf(first) : ''
    const hasChange = (node: NavNode): boolean => {
      const holdsChange = node.children.filter(hasChange).length > 0
      if (holdsChange && node.parent) sections.push(hrefOf(node))
      return holdsChange || (node.page !== undefined && hrefs.has(hrefOf(node)))
    }
    sidebars.forEach(hasChange)
  }
  const pages = changes.map(({ kind, url, title }) => ({ kind, title, url, href: basePath + encodePath(url) }))
  return { pages, sections }
}
