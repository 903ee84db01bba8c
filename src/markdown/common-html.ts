// Writes the commonest nodes as remark-html would, without the tree of objects that it makes on the way. Each function
// gives undefined for anything else, and for what a plugin or an attribute list has added to. remark-html does those.
import type { Heading, Html, List, ListItem, Nodes, Paragraph, RootContent, Table, TableRow } from 'mdast'
import type { Slots } from './slots.js'

type Write<Node> = (node: Node, index: number) => string | undefined

/** A run of inline nodes. */
export function commonTextToHtml(nodes: RootContent[], slots: Slots): string | undefined {
  return each(nodes, (node) => inlineToHtml(node, slots))
}

/** Makes one node of raw HTML of each run of common blocks. */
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
  if (node.type === 'paragraph' || node.type === 'heading') return textBlockToHtml(node, slots)
  if (node.data) return undefined
  if (node.type === 'html') return node.value
  if (node.type === 'list') return listToHtml(node, slots)
  return node.type === 'table' ? tableToHtml(node, slots) : undefined
}

function textBlockToHtml(node: Paragraph | Heading, slots: Slots): string | undefined {
  const { hName, hChildren, hProperties = {} } = node.data ?? {}
  const { id = '' } = hProperties
  if (hName || hChildren || Object.keys(hProperties).some((name) => name !== 'id')) return undefined
  if (typeof id !== 'string' || !/^[\w-]*$/.test(id)) return undefined
  const inner = commonTextToHtml(node.children, slots)
  const name = node.type === 'heading' ? `h${node.depth}` : 'p'
  return inner ? `<${name}${id && ` id="${id}"`}>${inner}</${name}>` : undefined
}

function listToHtml({ ordered, start, spread, children }: List, slots: Slots): string | undefined {
  const name = ordered ? 'ol' : 'ul'
  const from = typeof start === 'number' && start !== 1 ? ` start="${start}"` : ''
  const items = each(children, (item) => itemToHtml(item, spread || item.spread, slots))
  return around(`<${name}${from}>\n`, items, `</${name}>`)
}

function itemToHtml(item: ListItem, isLoose: boolean | null | undefined, slots: Slots): string | undefined {
  if (item.type !== 'listItem' || item.checked !== null || typeof isLoose !== 'boolean') return undefined
  const isBare = (block: RootContent | undefined): block is Paragraph => !isLoose && block?.type === 'paragraph'
  const blocks = each(item.children, (block, index) =>
    isBare(block)
      ? around(index ? '\n' : '', commonTextToHtml(block.children, slots), '')
      : around('\n', blockToHtml(block, slots), ''),
  )
  const last = item.children.at(-1)
  return around('<li>', blocks, last && !isBare(last) ? '\n</li>\n' : '</li>\n')
}

function tableToHtml({ align, children: rows }: Table, slots: Slots): string | undefined {
  if (!align || rows.length < 2 || rows.some((row) => row.children.length !== align.length)) return undefined
  const rowToHtml = ({ children: cells }: TableRow, name: string): string | undefined =>
    each(cells, ({ children }, column) => {
      const opening = align[column] ? `<${name} align="${align[column]}">` : `<${name}>`
      return around(opening, commonTextToHtml(children, slots), `</${name}>\n`)
    })
  const html = each(rows, (row, index) =>
    index === 0
      ? around('<thead>\n<tr>\n', rowToHtml(row, 'th'), '</tr>\n</thead>\n<tbody>\n')
      : around('<tr>\n', rowToHtml(row, 'td'), '</tr>\n'),
  )
  return around('<table>\n', html, '</tbody>\n</table>')
}

function inlineToHtml(node: RootContent, slots: Slots): string | undefined {
  switch (node.type) {
    case 'text':
      return escape(node.value)
    case 'inlineCode':
      return `<code>${escape(node.value)}</code>`
    case 'emphasis':
      return around('<em>', commonTextToHtml(node.children, slots), '</em>')
    case 'strong':
      return around('<strong>', commonTextToHtml(node.children, slots), '</strong>')
    case 'link':
      return node.data?.urlSlot && !node.title
        ? around(`<a href="${slots.mark(node.data.urlSlot)}">`, commonTextToHtml(node.children, slots), '</a>')
        : undefined
    default:
      return undefined
  }
}

function each<Node extends Nodes>(nodes: Node[], write: Write<Node>): string | undefined {
  let html = ''
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node
    const piece = node.data?.hProperties || node.data?.hName || node.data?.hChildren ? undefined : write(node, index)
    if (piece === undefined) return undefined
    html += piece
  }
  return html
}

function around(opening: string, inner: string | undefined, closing: string): string | undefined {
  return inner === undefined ? undefined : opening + inner + closing
}

function escape(text: string): string {
  return text.includes('&') || text.includes('<') ? text.replaceAll('&', '&amp;').replaceAll('<', '&lt;') : text
}
