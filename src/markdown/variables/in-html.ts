import { escapeHtml } from '../../html/escape.js'
import { type Attribute, readTags, type Tag } from '../html-tags.js'
import type { RenderState } from '../render-state.js'
import { lastAtMost } from '../source.js'
import { checkUrl, fillTokens, TOKEN_START } from './calls.js'

type Escape = (value: string) => string

const URL_ATTRIBUTES = /^(?:(?:xlink:)?href|src|data|(?:form)?action|poster|to|from|values)$/

const escapingUnits =
  (unsafe: RegExp, escape: (code: number) => string): Escape =>
  (value) =>
    value.replace(unsafe, (character) => escape(character.charCodeAt(0)))

/** Safe without quotes too. */
const inAttribute = escapingUnits(/[\t-\r &<>"'`]/g, (code) => `&#${code};`)
/** These two keep a value within its string. Outside one, it cannot call or assign. */
const inScript = escapingUnits(/[^\w.:/@-]/g, (code) => `\\u${code.toString(16).padStart(4, '0')}`)
const inStyle = escapingUnits(/[^\w.#%\x80-\uffff-]/g, (code) => `\\${code.toString(16).padStart(6, '0')}`)
const inText: Escape = (value) => escapeHtml(value).replaceAll('\n', '&#10;')

/** Fills the tokens in HTML, each escaped for the place where it stands. */
export function fillHtml(html: string, page: RenderState): string {
  if (page.variables.length === 0 || !html.includes(TOKEN_START)) return html
  const tags = readTags(html)
  const attributes = tags.flatMap((tag) => tag.attributes)
  for (const { name, value } of attributes) {
    if (URL_ATTRIBUTES.test(name)) checkUrl(value, page)
  }
  const [tagAt, attributeAt] = [finder(tags), finder(attributes)]
  return fillTokens(html, page, (call, at) => {
    const escape = escapeAt(html, at, tagAt(at), attributeAt(at))
    if (!escape) {
      const fix = "Move it into an attribute's value or into text, and write a < before it as &lt;."
      page.problems.error(call, 'a variable cannot name an HTML element or attribute', fix)
    }
    call.inCopy = { text: escape?.(call.value) ?? '' }
    return call.inCopy.text
  })
}

/** Finds the last item that starts at or before an offset. */
function finder<Item extends { start: number }>(items: Item[]): (at: number) => Item | undefined {
  const starts = items.map(({ start }) => start)
  return (at) => (at >= (starts[0] ?? Infinity) ? items[lastAtMost(starts, at)] : undefined)
}

function escapeAt(html: string, at: number, tag?: Tag, attribute?: Attribute): Escape | undefined {
  if (tag && at < tag.end) {
    if (!attribute || at >= attribute.end || attribute.name.includes(TOKEN_START)) return undefined
    if (attribute.name.startsWith('on')) return inScript
    if (attribute.name === 'style') return inStyle
    return attribute.name === 'srcdoc' ? undefined : inAttribute
  }
  const within = tag && !tag.closing ? tag.name : ''
  if (within === 'script') return inScript
  if (within === 'style') return inStyle
  return /<\/?$/.test(html.slice(Math.max(0, at - 2), at)) ? undefined : inText
}
