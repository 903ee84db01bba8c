import { decodeHTMLAttribute } from 'entities/decode'
import { escapeHtml } from '../html/escape.js'
import { textOf } from '../html/text.js'
import type { Heading } from '../markdown/rendered.js'
import { applyEdits, type Edit } from '../markdown/source.js'

export interface Article {
  html: string
  /** The headings that the outline lists, at the depths that the article gives them. */
  outline: Omit<Heading, 'source'>[]
}

/** A heading in the HTML: where its tags start, and what is between their names. */
interface HeadingTags {
  depth: number
  open: number
  close: number
  attributes: string
  inner: string
  /** A link cannot hold another, and a summary should not. */
  isInControl: boolean
}

interface Scan {
  headings: HeadingTags[]
  /** Those that make wide parts scroll. */
  edits: Edit[]
}

/** It passes over the commonest plain tags. It matches even an unclosed one, so no text is read twice. */
const TAG =
  /<(?!\/?(?:p|li|code|td|tr|em|strong)>)(\/?)([a-z][^\s/<>]*)((?:[^<>=]+|=\s*"[^"]*"|=\s*'[^']*'|=)*)>?|<!--/gi
const ID = /\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i
const LONGEST_PREAMBLE = 2000
const FOCUSABLE = ' tabindex="0"'
/** Only screen readers meet it. */
const FOOTNOTES_HEADING = 'id="footnote-label"'
const END_OF_UNREAD = new Map([
  ['!--', /-->/g],
  ...['pre', 'script', 'style', 'textarea', 'template'].map((name) => [name, new RegExp(`</${name}`, 'gi')] as const),
])

/** A page's body as the built-in layouts show it: with one h1, heading anchors, and wide parts that scroll. */
export function formatArticle(content: string, title: string, known: Heading[]): Article {
  const scanned = scan(content)
  const { headings } = scanned
  const tops = headings.filter(({ depth }) => depth === 1)
  // A chapter of a book often opens with its title at a lower level.
  const first = tops[0] ?? (headings[0] && hasOnlyLinks(content.slice(0, headings[0].open)) ? headings[0] : undefined)
  const isTitle = first && ((tops.length === 1 && first === headings[0]) || textOf(first.inner) === title)
  const article = addAnchorsAndOutline(content, scanned, known, isTitle ? first : undefined)
  return isTitle ? article : { ...article, html: `<h1>${escapeHtml(title)}</h1>\n${article.html}` }
}

/** The same, for a layout that has printed `title` as the h1 itself. */
export function formatArticleUnderTitle(content: string, title: string): string {
  const [first] = scan(content).headings
  let rest = content
  if (first?.depth === 1 && textOf(first.inner) === title) {
    // Links to the heading that goes must still arrive.
    const anchor = `<span${ID.exec(first.attributes)?.[0] ?? ''}></span>`
    rest = content.slice(0, first.open) + anchor + content.slice(first.close).replace(/^[^>]*>?/, '')
  }
  return addAnchorsAndOutline(rest, scan(rest), []).html
}

/** Such as badges, or a link back to the contents. */
function hasOnlyLinks(html: string): boolean {
  return html.length < LONGEST_PREAMBLE && !/[\p{L}\p{N}]/u.test(textOf(html.replace(/<a\s.*?<\/a>/gis, '')))
}

function addAnchorsAndOutline(
  content: string,
  { headings, edits }: Scan,
  known: Heading[],
  title?: HeadingTags,
): Article {
  const texts = new Map(known.map(({ id, text }) => [id, text]))
  const listed: Article['outline'] = []
  let shift = 1 - (title?.depth ?? 1)
  for (const heading of headings) {
    if (heading === title) {
      if (shift)
        edits.push(
          { start: heading.open, end: heading.open + 3, text: '<h1' },
          { start: heading.close, end: heading.close + 4, text: '</h1' },
        )
      continue
    }
    shift = Math.max(shift, 2 - heading.depth)
    const depth = Math.min(6, Math.max(2, heading.depth + shift))
    const id = idOf(heading)
    const anchor = id && !heading.isInControl ? anchorTo(id) : ''
    if (shift) edits.push({ start: heading.open, end: heading.open + 3, text: `<h${depth}` })
    edits.push({ start: heading.close, end: heading.close + 4, text: `${anchor}</h${depth}` })
    const text = id && (texts.get(id) || textOf(heading.inner))
    if (text) listed.push({ depth, id, text })
  }
  const top = listed.reduce((least, { depth }) => Math.min(least, depth), 6)
  edits.sort((a, b) => a.end - b.end) // an insertion goes before a replacement that starts at the same place
  return { html: applyEdits(content, edits), outline: listed.filter(({ depth }) => depth <= top + 1) }
}

function scan(html: string): Scan {
  const headings: HeadingTags[] = []
  const edits: Edit[] = []
  const insert = (at: number, text: string): void => void edits.push({ start: at, end: at, text })
  const tables: number[] = []
  let opened: { depth: number; open: number; end: number; attributes: string } | undefined
  let controls = 0

  TAG.lastIndex = 0
  for (let tag = TAG.exec(html); tag; tag = TAG.exec(html)) {
    const [start, end, closes, attributes = ''] = [tag.index, TAG.lastIndex, tag[1] === '/', tag[3]]
    const name = tag[2]?.toLowerCase() ?? '!--'
    if (name === 'a' || name === 'summary') {
      controls = Math.max(0, controls + (closes ? -1 : 1))
    } else if (/^h[1-6]$/.test(name)) {
      if (closes && opened && !opened.attributes.includes(FOOTNOTES_HEADING))
        headings.push({ ...opened, close: start, inner: html.slice(opened.end, start), isInControl: controls > 0 })
      opened = closes ? undefined : { depth: Number(name[1]), open: start, end, attributes }
    } else if (name === 'table') {
      const open = closes ? tables.pop() : void tables.push(start)
      if (open === undefined || tables.length) continue
      insert(open, `<div class="ui-table"${FOCUSABLE}>`)
      insert(end, '</div>')
    } else if (!closes) {
      const scrolls = name === 'pre' || (name === 'div' && attributes.includes('"math-block"'))
      if (scrolls && !attributes.includes('tabindex')) insert(start + 4 + attributes.length, FOCUSABLE)
      const ending = END_OF_UNREAD.get(name)
      if (!ending) continue
      ending.lastIndex = end
      TAG.lastIndex = ending.exec(html)?.index ?? html.length
    }
  }
  return { headings, edits }
}

function idOf({ attributes }: HeadingTags): string {
  const [, double, single, bare] = ID.exec(attributes) ?? []
  return decodeHTMLAttribute(double ?? single ?? bare ?? '')
}

/** For the pointer alone: it would add to the heading's spoken name, and the outline has the same links. */
function anchorTo(id: string): string {
  const fragment = escapeHtml(id.replace(/[%\s]/g, encodeURIComponent))
  return `<a class="ui-anchor" href="#${fragment}" aria-hidden="true" tabindex="-1"></a>`
}
