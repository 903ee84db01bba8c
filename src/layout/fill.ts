import type { Page } from '../content/page.js'
import { own } from '../formats/document.js'
import { escapeHtml } from '../html/escape.js'
import type { Links, Resolved } from '../links/links.js'
import { escapeMarkdown } from '../markdown/escape.js'
import type { UrlSlot, Part, ShortcodeCall, WikiLink } from '../markdown/rendered.js'
import { fillReference } from './fill-reference.js'
import type { Strings } from './strings.js'

export type Format = 'html' | 'markdown'

export interface Filling {
  links: Links
  page?: Page
  strings: Strings
  resolve(slot: UrlSlot): Resolved
  expand(call: ShortcodeCall, format: Format): string
}

/** Fills the slots that rendering left, in HTML or in a page's Markdown copy. */
export function fillParts(parts: Part[], format: Format, filling: Filling): string {
  return filledPieces(parts, format, filling).join('')
}

export function filledPieces(parts: Part[], format: Format, filling: Filling): string[] {
  const isHtml = format === 'html'

  function fill(part: Part): string {
    if (typeof part === 'string') return part
    switch (part.type) {
      case 'url': {
        const { href } = filling.resolve(part)
        return isHtml ? escapeHtml(href) : filling.links.standalone(href)
      }
      case 'size': {
        const size = filling.links.sizeOf(filling.resolve(part.image))
        return size ? ` width="${size.width}" height="${size.height}"` : ''
      }
      case 'wiki':
        return isHtml ? wikiHtml(part, filling.links) : wikiMarkdown(part, filling.links)
      case 'reference':
        return fillReference(part, filling.links.crossReferences.find(part, filling.page), isHtml, filling.links)
      case 'shortcode':
        return filling.expand(part, format)
      case 'phrase':
        return escapeHtml(own(filling.strings, part.key) ?? part.english)
    }
  }

  return parts.map(fill)
}

function wikiHtml(link: WikiLink, links: Links): string {
  const href = links.resolveWiki(link)
  return href === undefined ? escapeHtml(link.label) : `<a href="${escapeHtml(href)}">${escapeHtml(link.label)}</a>`
}

function wikiMarkdown(link: WikiLink, links: Links): string {
  const href = links.resolveWiki(link)
  return href === undefined ? escapeMarkdown(link.label) : `[${escapeMarkdown(link.label)}](${links.standalone(href)})`
}
