import { absoluteUrl } from '../config/config.js'
import { NOT_FOUND_URL } from '../content/page.js'
import type { SiteFiles } from '../files/site-files.js'
import type { SiteView } from '../layout/view.js'
import { textElement, XML_DECLARATION } from './xml.js'

interface SitemapEntry {
  url: string
  updated?: string
}

const MAX_URLS = 50_000
const NAMESPACE = 'xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"'

/** One sitemap lists all languages. */
export function addSitemap({ files, config, languages }: SiteView): void {
  if (!config.languagePath) offerSitemap(files, languages.flatMap(sitemapEntries), `${config.origin}${config.basePath}`)
}

/** The pages that search engines should list. */
function sitemapEntries(site: SiteView): SitemapEntry[] {
  if (!site.config.origin || site.config.noindex) return []
  return site.pages
    .filter(
      (page) =>
        page.url !== NOT_FOUND_URL && !page.matter.noindex && !page.matter.draft && !site.alternatives.originalOf(page),
    )
    .map((page) => ({ url: absoluteUrl(site.config, site.links.hrefOf(page)), updated: site.updatedOn(page) }))
}

/** `sitemap.xml`, which becomes an index of several past the protocol's limit; and at a domain's root, `robots.txt`. */
export function offerSitemap(files: SiteFiles, entries: SitemapEntry[], siteUrl: string): void {
  if (entries.length === 0) return
  if (entries.length <= MAX_URLS) files.offer('sitemap.xml', () => urlSet(entries))
  else {
    const names = Array.from({ length: Math.ceil(entries.length / MAX_URLS) }, (_, index) => `sitemap-${index + 1}.xml`)
    const rows = names.map((name) => `<sitemap>${textElement('loc', `${siteUrl}/${name}`)}</sitemap>\n`)
    if (!files.offer('sitemap.xml', `${XML_DECLARATION}<sitemapindex ${NAMESPACE}>\n${rows.join('')}</sitemapindex>\n`))
      return
    for (const [index, name] of names.entries())
      files.offer(name, () => urlSet(entries.slice(index * MAX_URLS, (index + 1) * MAX_URLS)))
  }
  if (new URL(siteUrl).pathname === '/')
    files.offer('robots.txt', `User-agent: *\nAllow: /\n\nSitemap: ${siteUrl}/sitemap.xml\n`)
}

function urlSet(entries: SitemapEntry[]): string {
  const rows = entries.map(
    ({ url, updated }) => `<url>${textElement('loc', url)}${textElement('lastmod', updated)}</url>\n`,
  )
  return `${XML_DECLARATION}<urlset ${NAMESPACE}>\n${rows.join('')}</urlset>\n`
}
