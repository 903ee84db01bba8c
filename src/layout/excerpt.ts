import type { Page } from '../content/page.js'
import { shorten } from '../html/shorten.js'
import { textOf } from '../html/text.js'
import { escapeHtml } from '../html/escape.js'
import type { Part } from '../markdown/rendered.js'
import type { SiteView } from './view.js'

const EXCERPT_LENGTH = 160

/** A page's description, else the start of its first paragraph. */
export function excerptOf(site: SiteView, page: Page): string {
  return page.matter.description ?? shorten(firstParagraph(site.renderedOf(page)?.html ?? []), EXCERPT_LENGTH)
}

function firstParagraph(parts: Part[]): string {
  const html = parts
    .map((part) => (typeof part === 'string' ? part : part.type === 'wiki' ? escapeHtml(part.label) : ''))
    .join('')
  for (let start = html.indexOf('<p>'); start !== -1;) {
    const end = html.indexOf('</p>', start)
    const text = textOf(html.slice(start, end === -1 ? undefined : end))
    if (text || end === -1) return text
    start = html.indexOf('<p>', end)
  }
  return ''
}
