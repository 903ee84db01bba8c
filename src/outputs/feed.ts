import { absoluteUrl } from '../config/config.js'
import { isListed, newestFirst, type Page } from '../content/page.js'
import { encodePath } from '../formats/url.js'
import { escapeHtml } from '../html/escape.js'
import { textOf } from '../html/text.js'
import { shorten } from '../html/shorten.js'
import type { SiteView } from '../layout/view.js'
import { textElement, XML_DECLARATION } from './xml.js'

const DESCRIPTION_LENGTH = 300

/** `feed.xml`: RSS 2.0, with every dated page. */
export function addFeed(site: SiteView): void {
  if (site.config.feed.enabled) site.files.offer('feed.xml', () => feed(site))
}

function feed(site: SiteView): string {
  const { config } = site
  const link = config.feed.link.replace(/\/+$/, '') || absoluteUrl(config, `${config.basePath}/`).slice(0, -1)
  const title = config.feed.title || config.siteName
  const pages = site.pages
    .filter((page) => isListed(page) && page.matter.day && !page.matter.draft && !page.matter.unlisted)
    .sort(newestFirst)

  const items = pages.map((page) => {
    const url = link + encodePath(page.url)
    const description = page.matter.description ?? shorten(textOf(site.bodyOf(page).html()), DESCRIPTION_LENGTH)
    const fields = [
      textElement('title', page.title),
      textElement('link', url),
      textElement('guid', url),
      textElement('pubDate', dateOf(page)),
      // Readers take an item's description for HTML.
      textElement('description', description.replace(/<|&(?=#?\w+;)/g, escapeHtml)),
    ]
    return `<item>${fields.join('')}</item>`
  })
  const channel = [
    textElement('title', title),
    textElement('link', link || '/'),
    textElement('description', (typeof config.extra.tagline === 'string' && config.extra.tagline) || title),
    textElement('lastBuildDate', dateOf(pages[0])),
    ...items,
  ]
  return `${XML_DECLARATION}<rss version="2.0">\n<channel>\n${channel.filter(Boolean).join('\n')}\n</channel>\n</rss>\n`
}

function dateOf(page: Page | undefined): string | undefined {
  return page?.matter.day && new Date(page.matter.day.time).toUTCString().replace('GMT', '+0000')
}
