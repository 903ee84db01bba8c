import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'

/** A heading and the text up to the next one. */
export interface Section {
  id: string
  heading: string
  depth: number
  text: string
}

const INLINE = new Set(
  'a abbr b bdi bdo cite code data del dfn em font i ins kbd mark q ruby s samp small span strike strong sub sup time tt u var wbr'.split(
    ' ',
  ),
)
/** Elements whose content is not prose. Only their own tags matter inside them. */
const UNREAD = new Map(
  ['script', 'style', 'svg', 'template', 'annotation', 'annotation-xml', 'rt', 'rp'].map((name) => [
    name,
    new RegExp(`<${name === 'script' || name === 'style' ? '/' : '/?'}${name}(?=[\\s/>])`, 'gi'),
  ]),
)
const VOID = new Set(['br', 'hr', 'img', 'input', 'source', 'embed'])
const HEADING = /^h[1-6]$/
const TAG_NAME = /[a-z][^\s/>]*/iy
const ATTRIBUTE = /([^\s=/>]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?/g
/** These are most of a page's tags, above all in highlighted code, and they need no closer look. */
const PLAIN_INLINE_TAGS =
  /(?:<\/(?:span|a)>|<span class="(?!ln[ "])[\w-]{1,40}(?: (?!ln[ "])[\w-]{1,40}){0,4}">|<\/?(?:code|em|strong)>){1,20}/y
const [TAB, SPACE, QUOTE, APOSTROPHE, SLASH, EQUALS, GREATER] = [9, 32, 34, 39, 47, 61, 62]

/** What a reader sees of some HTML, on one line. */
export function textOf(html: string): string {
  return sectionsOf(html)
    .flatMap(({ heading, text }) => [heading, text])
    .filter(Boolean)
    .join(' ')
}

/**
 * The same text, split at headings. The first section, which may be empty, is what stands before any heading.
 * Elements with the attribute `skipped` are left out.
 */
export function sectionsOf(html: string, skipped?: string): Section[] {
  let section: Section = { id: '', heading: '', depth: 0, text: '' }
  const sections = [section]
  let field: 'heading' | 'text' = 'text'
  let pending = ''
  let at = 0

  for (let open = html.indexOf('<'); open >= 0; open = html.indexOf('<', at)) {
    if (open > at) pending += html.slice(at, open)
    PLAIN_INLINE_TAGS.lastIndex = open
    if (PLAIN_INLINE_TAGS.test(html)) {
      at = PLAIN_INLINE_TAGS.lastIndex
      continue
    }

    const closes = html.charCodeAt(open + 1) === SLASH
    const nameStart = (TAG_NAME.lastIndex = open + (closes ? 2 : 1))
    if (!TAG_NAME.test(html)) {
      at = endOfComment(html, open)
      if (at === open) pending += html.charAt(at++)
      continue
    }
    const nameEnd = TAG_NAME.lastIndex
    const name = html.slice(nameStart, nameEnd).toLowerCase()
    at = endOfTag(html, nameEnd)

    if (skipped && !closes && !HEADING.test(name) && !VOID.has(name) && html.slice(nameEnd, at).includes(skipped)) {
      at = endOfElement(html, new RegExp(`</?${name.replace(/\W/g, '.')}(?=[\\s/>])`, 'gi'), at)
      pending += ' '
    } else if (INLINE.has(name)) {
      if (name === 'span' && !closes && isLineNumber(html.slice(nameEnd, at))) at = after(html, '</span>', at)
    } else if (!HEADING.test(name)) {
      const tags = closes ? undefined : UNREAD.get(name)
      if (tags && html.charCodeAt(at - 2) !== SLASH) at = endOfElement(html, tags, at)
      // A pronunciation stands in the middle of its word.
      if (name !== 'rt' && name !== 'rp') pending += ' '
    } else if (closes && field === 'text') {
      pending += ' '
    } else {
      section[field] = tidy(pending)
      pending = ''
      field = closes ? 'text' : 'heading'
      if (closes) continue
      section = { id: attribute(html.slice(nameEnd, at), 'id'), heading: '', depth: Number(name[1]), text: '' }
      sections.push(section)
    }
  }
  section[field] = tidy(pending + html.slice(at))
  return sections
}

function tidy(text: string): string {
  return (text.includes('&') ? decodeHTML(text) : text).replace(/\s\s+|[^\S ]/g, ' ').trim()
}

/** Whatever is left open runs to the end, as in a browser, so nothing is scanned twice. */
function after(html: string, closer: string, from: number): number {
  const found = html.indexOf(closer, from)
  return found < 0 ? html.length : found + closer.length
}

/** Returns `open` itself where the `<` is only text. */
function endOfComment(html: string, open: number): number {
  if (html.startsWith('<!--', open)) return after(html, '-->', open + 2)
  return html[open + 1] === '!' || html[open + 1] === '?' ? after(html, '>', open) : open
}

function endOfTag(html: string, from: number): number {
  let expectsValue = false
  for (let at = from; at < html.length; at++) {
    const code = html.charCodeAt(at)
    if (code === GREATER) return at + 1
    if (expectsValue && (code === QUOTE || code === APOSTROPHE)) at = after(html, html.charAt(at), at + 1) - 1
    if (code > SPACE || code < TAB) expectsValue = code === EQUALS
  }
  return html.length
}

function endOfElement(html: string, tags: RegExp, from: number): number {
  let at = from
  for (let depth = 1; depth > 0;) {
    tags.lastIndex = at
    const tag = tags.exec(html)
    if (!tag) return html.length
    at = endOfTag(html, tags.lastIndex)
    if (tag[0][1] === '/') depth--
    else if (html.charCodeAt(at - 2) !== SLASH) depth++
  }
  return at
}

function isLineNumber(attributes: string): boolean {
  return attributes.includes('ln') && attribute(attributes, 'class').split(/\s/).includes('ln')
}

function attribute(attributes: string, name: string): string {
  ATTRIBUTE.lastIndex = 0
  for (let found; (found = ATTRIBUTE.exec(attributes));) {
    if (found[1]?.toLowerCase() === name) return decodeHTMLAttribute(found[2] ?? found[3] ?? found[4] ?? '')
  }
  return ''
}
