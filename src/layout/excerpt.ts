import type { Page } from '../content/page.js'
import { shorten } from '../html/shorten.js'
import { textOf } from '../html/text.js'
import { escapeHtml } from '../html/escape.js'
import type { Part, RenderedMarkdown } from '../markdown/rendered.js'
import { subtitleOf } from './data/home-data.js'
import { oncePer, type SiteView } from './view.js'

const EXCERPT_LENGTH = 160
const LONGEST_CHOSEN_EXCERPT = 600
/** Where an author has a post's excerpt end. */
const MORE = /<!-- ?(?:more|truncate) ?-->/

const PARAGRAPH_OR_BOX = /<p>|<(\/?)(?:div|details|section|li)\b( class="(?:callout|tabs|footnotes))?/g

/** A page's description, else what stands above `<!-- more -->` or the start of its first paragraph, else its hero's subtitle. */
export function excerptOf(site: SiteView, page: Page): string {
  const rendered = site.renderedOf(page)
  return page.matter.description ?? ((rendered && openingOf(rendered)) || subtitleOf({ site, page }))
}

const openingOf = oncePer((rendered: RenderedMarkdown) => {
  const html = withoutSlots(rendered.html)
  const chosen = html
    .slice(0, Math.max(0, html.search(MORE)))
    .split(/(?=<p>)/)
    .map(firstParagraph)
    .join(' ')
    .trim()
  return chosen ? shorten(chosen, LONGEST_CHOSEN_EXCERPT) : shorten(firstParagraph(html), EXCERPT_LENGTH)
})

/** Shortcodes are not run, since one may ask for this very excerpt. Those within a line give their words. */
function withoutSlots(parts: Part[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part
      if (part.type === 'wiki') return escapeHtml(part.label)
      if (part.type !== 'shortcode') return ''
      const inner = withoutSlots(part.inner)
      return inner.includes('<p>') ? `<div class="callout">${inner}</div>` : inner || escapeHtml(part.args.text ?? '')
    })
    .join('')
}

/** One in a callout, a tab, a list or a footnote counts only where there is no other. */
function firstParagraph(html: string): string {
  let [depth, aside, done] = [0, '', 0]
  for (const { 0: tag, 1: closes, 2: isAside, index } of html.matchAll(PARAGRAPH_OR_BOX)) {
    if (tag !== '<p>') {
      if (depth > 0 || isAside || tag === '<li') depth += closes ? -1 : 1
    } else if (index >= done && (depth === 0 || !aside)) {
      const end = html.indexOf('</p>', index)
      done = end === -1 ? html.length : end
      const text = textOf(html.slice(index, done))
      if (text && depth === 0) return text
      aside ||= text
    }
  }
  return aside
}
