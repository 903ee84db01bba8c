import { flatten, type NavNode, trailOf } from '../content/nav-node.js'
import { isListed, NOT_FOUND_URL, type Page } from '../content/page.js'
import { childrenOf } from '../layout/data/nav-data.js'
import { escapeMarkdown } from '../layout/fill.js'
import type { SiteView } from '../layout/view.js'
import type { SiteFiles } from './site-files.js'

/** Adds each page as Markdown, and the lists of those for agents. Returns each twin's path. */
export function addTwins(files: SiteFiles, site: SiteView): Map<Page, string> {
  const { agents } = site.config
  const paths = new Map<Page, string>()
  if (agents?.enabled === false) return paths

  for (const page of site.pages.filter(({ url, matter }) => url !== NOT_FOUND_URL && !matter.draft)) {
    const [beside, inside] = [`${page.url.slice(1, -1) || 'index'}.md`, `${page.url.slice(1)}index.md`]
    const make = (): string => twinText(site, page)
    if (files.offer(beside, make)) paths.set(page, beside)
    if ((agents || !paths.has(page)) && files.offer(inside, make) && !paths.has(page)) paths.set(page, inside)
  }

  const listed = [...paths.keys()].filter((page) => isListed(page) && !page.matter.noindex)
  const heading = `# ${escapeMarkdown(site.config.siteName)}\n`
  files.offer('sitemap.md', () => `${heading}\n${siteMap(site, listed)}`)
  files.offer('llms.txt', () => `${heading}\n## Docs\n\n${listed.map((page) => bullet(site, page)).join('')}`)
  if (agents?.full) {
    const chapter = (page: Page): string =>
      `\n---\n\n# ${escapeMarkdown(page.title)}\n\nSource: ${twinHref(site, page)}\n\n${site.bodyOf(page).markdown().trim()}\n`
    files.offer('llms-full.txt', () => heading + listed.map(chapter).join(''))
  }
  return paths
}

function twinText(site: SiteView, page: Page): string {
  const hasTitle = site.renderedOf(page)?.headings.some(({ depth }) => depth === 1)
  const listed =
    page.listing?.posts ?? (page.generated ? childrenOf({ site, page }).flatMap((node) => node.page ?? []) : [])
  const blocks = [
    hasTitle ? '' : `# ${escapeMarkdown(page.title)}`,
    site.bodyOf(page).markdown().replace(/^\n+/, '').trimEnd(),
    listed
      .map((other) => bullet(site, other))
      .join('')
      .trimEnd(),
  ]
  return `${blocks.filter(Boolean).join('\n\n')}\n`
}

/** The navigation as nested lists, then the pages that it leaves out. */
function siteMap(site: SiteView, listed: Page[]): string {
  const left = new Set(listed)
  const row = (node: NavNode): string => {
    const indent = '  '.repeat(Math.max(0, trailOf(node).length - 2))
    if (node.page && left.delete(node.page)) return indent + bullet(site, node.page)
    return node.parent && node.children.length ? `${indent}- ${escapeMarkdown(node.title)}\n` : ''
  }
  const rows = [...site.navigation.roots.values()].flatMap((root) => flatten(root).map(row))
  return [...rows, ...[...left].map((page) => bullet(site, page))].join('')
}

function bullet(site: SiteView, page: Page): string {
  const { description } = page.matter
  if (site.twinOf(page) === undefined) return ''
  return `- [${escapeMarkdown(page.title)}](<${twinHref(site, page)}>)${description ? `: ${escapeMarkdown(description)}` : ''}\n`
}

function twinHref(site: SiteView, page: Page): string {
  return site.links.standalone(site.links.hrefOf({ url: `/${site.twinOf(page)}` }))
}
