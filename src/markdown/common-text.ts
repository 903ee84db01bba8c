import type { RootContent } from 'mdast'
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
