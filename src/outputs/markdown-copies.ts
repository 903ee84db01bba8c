import { flatten, trailOf } from '../content/nav-node.js'
import { folderUrlOf, isListed, NOT_FOUND_URL, type Page } from '../content/page.js'
import { homeMarkdown } from '../layout/data/home-data.js'
import { bullet, childBullets, markdownCopyHref } from '../layout/plain-markdown.js'
import type { SiteView } from '../layout/view.js'
import { escapeMarkdown } from '../markdown/escape.js'

/** Adds each page as Markdown, and the lists of those for agents. */
export function addMarkdownCopies(site: SiteView): void {
  const { files, markdownCopies: paths } = site
  const { agents } = site.config
  if (agents?.enabled === false) return

  for (const page of site.pages.filter(({ url, matter }) => url !== NOT_FOUND_URL && !matter.draft)) {
    const [beside, inside] = [pathBeside(page.url), `${folderUrlOf(page.url).slice(1)}index.md`]
    const make = (): string => markdownCopy(site, page)
    if (files.offer(beside, make)) paths.set(page, beside)
    if ((agents || !paths.has(page)) && files.offer(inside, make) && !paths.has(page)) paths.set(page, inside)
  }

  // From the root, since the copy of a language's home page was beside its folder.
  const { files: all } = site.languages[0] ?? site
  const former = [
    ...site.formerUrls.map(([url, page]) => [site.config.languagePath + url, page] as const),
    ...site.pages.flatMap((page) => page.source?.formerRootUrls.map((url) => [url, page] as const) ?? []),
  ]
  for (const [url, page] of former) {
    if (url.endsWith(NOT_FOUND_URL) || page.matter.draft) continue
    const path = paths.get(page)
    all.offer(pathBeside(url), () => (path && files.read(path)) || markdownCopy(site, page))
  }

  const listed = [...paths.keys()].filter((page) => isListed(page) && !page.matter.noindex)
  const heading = `# ${escapeMarkdown(site.config.siteName)}\n`
  files.offer('sitemap.md', () => `${heading}\n${siteMap(site, listed)}`)
  files.offer('llms.txt', () => `${heading}\n## Docs\n\n${listed.map((page) => bullet(site, page)).join('')}`)
  if (agents?.full) {
    const chapter = (page: Page): string =>
      `\n---\n\n# ${escapeMarkdown(page.title)}\n\nSource: ${markdownCopyHref(site, page)}\n\n${contentOf(site, page)}\n`
    files.offer('llms-full.txt', () => heading + listed.map(chapter).join(''))
  }
}

function pathBeside(url: string): string {
  return `${folderUrlOf(url).slice(1, -1) || 'index'}.md`
}

function markdownCopy(site: SiteView, page: Page): string {
  const hasTitle = site.renderedOf(page)?.headings.some(({ depth }) => depth === 1)
  return `${[hasTitle ? '' : `# ${escapeMarkdown(page.title)}`, contentOf(site, page)].filter(Boolean).join('\n\n')}\n`
}

/** A page's text, and what its layout shows beside that. */
function contentOf(site: SiteView, page: Page): string {
  const view = { site, page }
  const layout = site.layouts.isOwn(page.layout) ? '' : page.layout
  const isList = page.generated === 'folder' || layout === 'overview'
  const blocks = [
    layout === 'home' ? homeMarkdown(view) : '',
    site.bodyOf(page).markdown().replace(/^\n+/, ''),
    page.listing?.posts.map((post) => bullet(site, post)).join('') ?? (isList ? childBullets(view) : ''),
    pagerLink(site, page),
  ]
  return blocks
    .map((block) => block.trimEnd())
    .filter(Boolean)
    .join('\n\n')
}

function pagerLink({ links, strings }: SiteView, { listing }: Page): string {
  const url = listing?.urls[listing.number]
  return url === undefined ? '' : `[${strings.older}](${links.standalone(links.hrefOf({ url }))})`
}

/** The navigation as nested lists, then the pages that it leaves out. */
function siteMap(site: SiteView, listed: Page[]): string {
  const left = new Set(listed)
  const rows = [...site.navigation.roots].flatMap(([mount, root]) =>
    flatten(root).map((node) => {
      // The home page stands beside its pages, and a section's page above them.
      const top = mount.type === 'main' ? 2 : 1
      const indent = '  '.repeat(Math.max(0, trailOf(node).length - top))
      if (node.page && left.delete(node.page)) return indent + bullet(site, node.page)
      return (node.parent || top === 1) && node.children.length ? `${indent}- ${escapeMarkdown(node.title)}\n` : ''
    }),
  )
  return [...rows, ...[...left].map((page) => bullet(site, page))].join('')
}
