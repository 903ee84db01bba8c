import { escapeHtml } from '../../html/escape.js'
import { MAX_TABLES_OF_CONTENTS } from '../limits.js'
import type { Heading } from '../rendered.js'
import { replaceWithHtml, transform } from './survey.js'

/** Fills each `[[toc]]` with the page's two upper levels of headings, below its title. */
export const contents = transform((nodes, page) => {
  const markers = nodes.of('toc')
  if (markers.length === 0) return
  // A heading opts out with this class.
  const unlisted = nodes.of('heading').filter(({ data }) => /\bno_toc\b/.test(String(data?.hProperties?.className)))
  const hidden = new Set(unlisted.map(({ data }) => data?.hProperties?.id))
  const headings = page.headings.filter(({ depth, id }, index) => (index > 0 || depth > 1) && !hidden.has(id))
  const top = headings.reduce((least, { depth }) => Math.min(least, depth), 6)
  const table = (skip = 0): string => {
    const items = list(headings.slice(skip).filter(({ depth }) => depth <= top + 1))
    return items && `<nav class="toc">${items}</nav>`
  }
  markers.forEach((node, index) => {
    if (index === MAX_TABLES_OF_CONTENTS) {
      page.problems.warn(page.originOf(node), `a page shows at most ${MAX_TABLES_OF_CONTENTS} tables of contents`)
    }
    replaceWithHtml(node, index < MAX_TABLES_OF_CONTENTS ? table(node.skip) : '')
  })
})

function list(headings: Heading[]): string {
  const items: { heading: Heading; below: Heading[] }[] = []
  for (const heading of headings) {
    const last = items.at(-1)
    if (last && heading.depth > last.heading.depth) last.below.push(heading)
    else items.push({ heading, below: [] })
  }
  const html = items.map(({ heading: { id, text }, below }) => {
    return `<li><a href="#${escapeHtml(encodeURIComponent(id))}">${escapeHtml(text)}</a>${list(below)}</li>`
  })
  return html.length > 0 ? `<ul>${html.join('')}</ul>` : ''
}
