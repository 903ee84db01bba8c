import type { Html } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { attributeOf, readTags, type Tag } from '../html-tags.js'
import { eachNode } from '../nodes.js'
import { type Dialect, lineText, wrapRule } from '../parser/rules.js'

const BLOCK = 'p|ul|ol|li|dl|dt|dd|table|thead|tbody|tr|th|td|details|summary|blockquote|h[2-6]'
const PAIRED = new RegExp(`^(?:${BLOCK}|a|b|i|u|s|em|strong|code|pre|kbd|sub|sup|span)$`)
const STARTS_BLOCK = new RegExp(`^</?(?:${BLOCK})[\\s>]`, 'i')
const SINGLE = /^(?:br|hr|img)$/
const KEPT_ATTRIBUTES = ['href', 'src', 'alt', 'title', 'colspan', 'rowspan']

/** Whether a URL can run nothing. Browsers pass over white space in a scheme. */
export function isSafeLink(url: string): boolean {
  return !/^(?!(?:https?|mailto|tel):)[a-z][a-z\d+.-]*:/i.test(url.replace(/[\0- ]/g, ''))
}

function couldRun({ attributes }: Tag): boolean {
  return attributes.some(
    ({ name, value }) => name.startsWith('on') || (/^(?:href|src)$/.test(name) && !isSafeLink(value)),
  )
}

function tagHtml(tag: Tag): string {
  const attributes = KEPT_ATTRIBUTES.map((name) => {
    const value = attributeOf(tag, name)
    return value === undefined ? '' : ` ${name}="${escapeHtml(value)}"`
  })
  return tag.closing ? `</${tag.name}>` : `<${tag.name}${attributes.join('')}>`
}

/** Keeps the formatting tags that these nodes open and close, and makes text of all other markup. */
function sanitise(nodes: Html[]): void {
  const tagsOf = new Map(nodes.map((node) => [node, readTags(node.value)]))
  const kept = new Set<Tag>()
  const open = new Map<string, Tag[]>()
  for (const tag of [...tagsOf.values()].flat()) {
    if (couldRun(tag)) continue
    if (SINGLE.test(tag.name)) kept.add(tag)
    if (!PAIRED.test(tag.name)) continue
    const opening = tag.closing && open.get(tag.name)?.pop()
    if (opening) kept.add(opening).add(tag)
    else if (!tag.closing && !open.get(tag.name)?.push(tag)) open.set(tag.name, [tag])
  }
  for (const [node, tags] of tagsOf) {
    const text = (start: number, end?: number): string => node.value.slice(start, end).replaceAll('<', '&lt;')
    let [html, done] = ['', 0]
    for (const tag of tags.filter((one) => kept.has(one))) {
      html += text(done, tag.start) + tagHtml(tag)
      done = Math.max(tag.end, node.value.indexOf('>', tag.end - 1) + 1)
    }
    node.value = html + text(done)
  }
}

/** For text that is data rather than a page of the docs: it may format, but no tag or link of it runs anything. */
export const safeHtml: Dialect = {
  rules(md) {
    md.validateLink = isSafeLink
    wrapRule(md.block.ruler, 'html_block', (html) => (state, line, endLine, silent) => {
      return STARTS_BLOCK.test(lineText(state, line).slice(0, 20)) && html(state, line, endLine, silent)
    })
  },
  finish(root) {
    const runs: Html[][] = [[]]
    eachNode(root, (node) => {
      if (node.type !== 'html') return
      if (!node.data?.isPrerendered) runs.at(-1)!.push(node)
      else if (runs.at(-1)!.length > 0) runs.push([])
    })
    runs.forEach(sanitise)
  },
}
