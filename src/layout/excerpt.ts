import type { Page } from '../content/page.js'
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

/** Cuts between characters, and back to a space if one is within the last third. */
export function cutText(text: string, length: number, slack = length / 3): string {
  if (text.length <= length) return text
  const start = text.slice(0, length).replace(/[\ud800-\udbff]$/, '')
  const space = start.lastIndexOf(' ')
  return space > length - slack ? start.slice(0, space) : start
}

export function shorten(text: string, length: number): string {
  return text.length <= length ? text : `${cutText(text, length)}…`
}
