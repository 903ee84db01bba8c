import type { Page } from '../content/page.js'
import { own } from '../formats/document.js'
import type { Resolved } from '../links/links.js'
import { escapeMarkdown } from '../markdown/escape.js'
import type { UrlSlot, ShortcodeCall } from '../markdown/rendered.js'
import { childrenOf } from './data/nav-data.js'
import type { PageView, SiteView } from './view.js'

/** What a built-in shortcode says, for a Markdown copy, where its HTML would only be in the way. */
export function shortcodeMarkdown(
  view: PageView,
  call: ShortcodeCall,
  inner: string,
  resolve: (slot: UrlSlot) => Resolved,
): string | undefined {
  const { layouts, links, strings } = view.site
  const get = (...keys: string[]): string => keys.map((key) => own(call.args, key)).find(Boolean) ?? ''
  const text = (...keys: string[]): string => escapeMarkdown(get(...keys))
  // The body keeps the indentation of a list item that the call stands in.
  const [first] = call.inner
  const indent = typeof first === 'string' ? (/^[ \t]*\n(?:[ \t]*\n)*([ \t]*)/.exec(first)?.[1] ?? '') : ''
  const titled = (title: string, ...more: string[]): string =>
    `${[title && `**${title}**`, ...more, inner].filter(Boolean).join(`\n\n${indent}`)}\n`

  switch (layouts.isOwnShortcode(call.name) ? '' : call.name) {
    case 'tabs':
    case 'cards':
    case 'steps':
      return `${inner}\n`
    case 'tab':
      return titled(text('label', 'title', 'name'))
    case 'callout':
      return titled(text('title') || (own(strings, get('type', 'kind') || 'note') ?? text('type', 'kind')))
    case 'card': {
      const written = get('link', 'href')
      const href = written && links.standalone(resolve({ ...call, type: 'url', kind: 'link', written }).href)
      return titled(href ? `[${text('title', 'link', 'href')}](${href})` : text('title'), text('description'))
    }
    case 'badge':
      return text('text') || inner
    case 'icon':
      return text('label')
    case 'children':
      return childBullets(view)
    default:
      return undefined
  }
}

export function childBullets(view: PageView): string {
  return childrenOf(view)
    .map(({ page }) => (page ? bullet(view.site, page) : ''))
    .join('')
}

/** A list item that leads to a page's Markdown copy. */
export function bullet(site: SiteView, page: Page): string {
  const { description } = page.matter
  if (site.markdownCopies.get(page) === undefined) return ''
  return `- [${escapeMarkdown(page.title)}](<${markdownCopyHref(site, page)}>)${description ? `: ${escapeMarkdown(description)}` : ''}\n`
}

export function markdownCopyHref(site: SiteView, page: Page): string {
  return site.links.standalone(site.links.hrefOf({ url: `/${site.markdownCopies.get(page)}` }))
}
