import type { Html, RootContent } from 'mdast'
import type { Slots } from './slots.js'

/**
 * Writes a run of the commonest inline nodes as remark-html would, without the two trees of objects that it takes.
 * Undefined if the run holds anything else, or anything that a plugin or an attribute list has added to.
 */
export function commonTextToHtml(nodes: RootContent[], slots: Slots): string | undefined {
  let html = ''
  for (const node of nodes) {
    const piece = node.data?.hProperties || node.data?.hName || node.data?.hChildren ? undefined : one(node, slots)
    if (piece === undefined) return undefined
    html += piece
  }
  return html
}

/** Likewise writes each run of plain paragraphs, headings and raw HTML as one node of raw HTML. */
export function withCommonBlocksAsHtml(blocks: RootContent[], slots: Slots): RootContent[] {
  const result: RootContent[] = []
  let run: Html | undefined
  for (const block of blocks) {
    const value = blockToHtml(block, slots)
    if (value !== undefined && run) run.value += `\n${value}`
    else result.push((run = value === undefined ? undefined : { type: 'html', value }) ?? block)
  }
  return result
}

function blockToHtml(node: RootContent, slots: Slots): string | undefined {
  if (node.type === 'html') return node.data ? undefined : node.value
  if ((node.type !== 'paragraph' && node.type !== 'heading') || node.data?.hName || node.data?.hChildren)
    return undefined
  const { id = '', ...others } = node.data?.hProperties ?? {}
  if (typeof id !== 'string' || !/^[\w-]*$/.test(id) || Object.keys(others).length > 0) return undefined
  const inner = commonTextToHtml(node.children, slots)
  const name = node.type === 'heading' ? `h${node.depth}` : 'p'
  return inner ? `<${name}${id && ` id="${id}"`}>${inner}</${name}>` : undefined
}

function one(node: RootContent, slots: Slots): string | undefined {
  const around = (opening: string, children: RootContent[], closing: string): string | undefined => {
    const inner = commonTextToHtml(children, slots)
    return inner === undefined ? undefined : opening + inner + closing
  }
  switch (node.type) {
    case 'text':
      return escape(node.value)
    case 'inlineCode':
      return `<code>${escape(node.value)}</code>`
    case 'emphasis':
      return around('<em>', node.children, '</em>')
    case 'strong':
      return around('<strong>', node.children, '</strong>')
    case 'link':
      return node.data?.address && !node.title
        ? around(`<a href="${slots.mark(node.data.address)}">`, node.children, '</a>')
        : undefined
    default:
      return undefined
  }
}

function escape(text: string): string {
  return text.includes('&') || text.includes('<') ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}
