import type { Token } from 'markdown-it'
import type { Node, Parent, RootContent } from 'mdast'
import { MAX_NESTING, tooDeep } from '../limits.js'
import { eachNode } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import type { SourceText } from '../source.js'
import type { SourceSlice } from './source-slice.js'
import type { Notes } from './rules.js'
import { noteUrl, noteHtmlUrls } from './copy-edits.js'

/**
 * Adds the nodes for one block's inline tokens to it. Links, images, HTML and the nodes of our dialects get their exact
 * position; the rest share their block's.
 */
export function addInline(block: Parent, tokens: Token[], excerpt: SourceSlice, page: RenderState): void {
  const parents: Parent[] = []
  let parent = block
  for (const token of tokens) {
    const { type, nesting } = token
    if (nesting < 0) {
      parent = parents.pop() ?? block
    } else if (type === 'text' || type === 'text_special' || type === 'softbreak') {
      addText(parent, type === 'softbreak' ? '\n' : token.content)
    } else {
      const notes: Notes = token.meta ?? {}
      const node = notes.node ?? inlineNode(token, notes, excerpt)
      node.position = notes.start === undefined ? parent.position : exactly(page.source, excerpt, notes)
      if (notes.node) sharePosition(node)
      noteInMarkdownCopy(node, notes, excerpt, page)
      parent.children.push(node)
      if (nesting === 0) continue
      if (parents.push(parent) > MAX_NESTING) throw tooDeep(page.originOf(node))
      parent = node as Parent
    }
  }
}

/** Gives the descendants of a node that a rule made whole its position. */
export function sharePosition(made: RootContent): void {
  eachNode(made, (node) => (node.position ??= made.position))
}

function addText({ children, position }: Parent, value: string): void {
  const last = children[children.length - 1]
  if (last?.type === 'text') last.value += value
  else if (value) children.push({ type: 'text', value, position })
}

function inlineNode(token: Token, notes: Notes, excerpt: SourceSlice): RootContent {
  switch (token.type) {
    case 'code_inline':
      return { type: 'inlineCode', value: token.content }
    case 'em_open':
      return { type: 'emphasis', children: [] }
    case 'strong_open':
      return { type: 'strong', children: [] }
    case 's_open':
      return { type: 'delete', children: [] }
    case 'hardbreak':
      return { type: 'break' }
    case 'link_open':
      return notes.label
        ? { type: 'linkReference', ...reference(notes, excerpt), children: [] }
        : { type: 'link', url: attribute(token, 'href') ?? '', title: attribute(token, 'title'), children: [] }
    case 'image':
      return notes.label
        ? { type: 'imageReference', ...reference(notes, excerpt), alt: altText(token) }
        : { type: 'image', url: attribute(token, 'src') ?? '', title: attribute(token, 'title'), alt: altText(token) }
    default:
      return { type: 'html', value: token.content }
  }
}

function attribute(token: Token, name: string): string | null {
  return token.attrGet(name) as string | null
}

function reference(
  { label: key = '', start, end }: Notes,
  { content }: SourceSlice,
): { identifier: string; label: string; referenceType: 'full' | 'collapsed' | 'shortcut' } {
  const written = content.slice(start, end)
  const referenceType = written.endsWith('][]') ? 'collapsed' : written.includes('][') ? 'full' : 'shortcut'
  const named = referenceType === 'collapsed' ? written.slice(0, -2) : written
  return { identifier: key.toLowerCase(), label: named.slice(named.lastIndexOf('[') + 1, -1), referenceType }
}

function altText({ children, content }: Token): string {
  return (children ?? [])
    .map((child) => {
      if (child.type === 'node') return content.slice(child.meta?.start as number, child.meta?.end as number)
      return child.type === 'image' ? altText(child) : child.type.endsWith('break') ? '\n' : child.content
    })
    .join('')
}

function noteInMarkdownCopy(
  node: RootContent,
  { start = 0, end = 0, destination }: Notes,
  excerpt: SourceSlice,
  page: RenderState,
): void {
  if (destination && (node.type === 'link' || node.type === 'image')) {
    noteUrl(page, node.type, node, excerpt.rangeOf(destination.start, destination.end))
  } else if (node.type === 'html') {
    noteHtmlUrls(page, node, excerpt, start, end)
  } else if (node.type === 'wikiLink') {
    Object.assign(node.link, page.originOf(node))
    const range = excerpt.rangeOf(start, end)
    if (range) page.copyEdits.push({ ...range, text: page.slots.mark(node.link) })
  }
}

function exactly(source: SourceText, excerpt: SourceSlice, { start = 0, end = start }: Notes): Node['position'] {
  const point = (offset: number): { line: number; column: number; offset: number } => {
    const line = source.lineAt(offset)
    return { line: line + 1, column: offset - source.startOf(line) + 1, offset }
  }
  return { start: point(excerpt.offsetOf(start)), end: point(excerpt.offsetOf(end)) }
}
