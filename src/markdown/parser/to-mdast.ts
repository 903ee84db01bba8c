import type { Env, MarkdownIt, Token } from 'markdown-it'
import type { AlignType, Definition, Heading, ListItem, Node, Parent, Root, RootContent } from 'mdast'
import { MAX_NESTING, tooDeep } from '../limits.js'
import type { RenderState } from '../render-state.js'
import { SourceSlice } from './source-slice.js'
import { addInline, sharePosition } from './inline-nodes.js'
import { notesOf } from './rules.js'
import { noteUrl, noteHtmlUrls } from './copy-edits.js'

/** Turns markdown-it's flat list of tokens into the tree that remark-parse would give. */
export function toMdast(tokens: Token[], page: RenderState, md: MarkdownIt, env: Env): Root {
  const { source } = page
  const root: Root = { type: 'root', children: [], position: lines(page, 0, source.lineAt(Infinity) + 1) }
  const parents: RootContent[] = []
  let cursor = 0

  for (const token of tokens) {
    if (token.tag === 'thead' || token.tag === 'tbody') continue
    if (token.nesting < 0) {
      parents.pop()
      continue
    }
    const parent = (parents.at(-1) ?? root) as Parent & (Root | RootContent)
    if (token.map) cursor = source.startOf(token.map[0])
    if (token.type === 'inline') {
      const isCell = parent.type === 'tableCell'
      const excerpt = new SourceSlice(source, token.content, cursor, isCell ? '|' : '\n')
      addInline(parent, token.children ?? [], excerpt, page)
      if (isCell && /[[<]/.test(token.content)) cursor = excerpt.offsetOf(token.content.length)
      if (parent.type === 'heading') parent.data = { source: token.content }
      continue
    }

    const node = blockNode(token, page, md, env)
    node.position ??= token.map ? lines(page, token.map[0], token.map[1]) : parent.position
    parent.children.push(node)
    if (token.type === 'node' && token.nesting === 0) sharePosition(node)
    if (node.type === 'html') {
      const written = token.content.trimEnd()
      noteHtmlUrls(page, node, new SourceSlice(source, written, cursor), 0, written.length)
    }
    if (token.type === 'th_open') noteAlignment(parents.at(-2), token)
    if (token.type === 'paragraph_open' && !token.hidden && parent.type === 'listItem') loosen(parents.at(-2), parent)
    if (token.nesting > 0 && parents.push(node) > MAX_NESTING + 1) throw tooDeep(page.originOf(node))
  }
  return root
}

function blockNode(token: Token, page: RenderState, md: MarkdownIt, env: Env): RootContent {
  switch (token.type) {
    case 'paragraph_open':
      return { type: 'paragraph', children: [] }
    case 'heading_open':
      return { type: 'heading', depth: Number(token.tag[1]) as Heading['depth'], children: [] }
    case 'blockquote_open':
      return { type: 'blockquote', children: [] }
    case 'bullet_list_open':
      return { type: 'list', ordered: false, start: null, spread: false, children: [] }
    case 'ordered_list_open':
      return { type: 'list', ordered: true, start: Number(token.attrGet('start') ?? 1), spread: false, children: [] }
    case 'list_item_open':
      return { type: 'listItem', spread: false, checked: null, children: [] }
    case 'table_open':
      return { type: 'table', align: [], children: [] }
    case 'tr_open':
      return { type: 'tableRow', children: [] }
    case 'th_open':
    case 'td_open':
      return { type: 'tableCell', children: [] }
    case 'hr':
      return { type: 'thematicBreak' }
    case 'code_block':
    case 'fence': {
      const [, lang, meta] = /^(\S*)\s*(.*)$/s.exec(md.utils.unescapeAll(token.info).trim())!
      return { type: 'code', lang: lang || null, meta: meta || null, value: withoutLastBreak(token.content) }
    }
    case 'html_block':
      return notesOf(token).node ?? { type: 'html', value: withoutLastBreak(token.content) }
    case 'reference_definition':
      return definition(token, page, md, env)
    default:
      return notesOf(token).node!
  }
}

function definition(token: Token, page: RenderState, md: MarkdownIt, env: Env): RootContent {
  const { label: key = '', start = 0 } = notesOf(token)
  const [opening = '', label = ''] = /^\[((?:\\.|[^\\\]])*)\]:[ \t]*(?:\n[ \t>]*)?/s.exec(token.content) ?? []
  const { str: url, pos } = md.helpers.parseLinkDestination(token.content, opening.length, token.content.length)
  const range = { start: start + opening.length, end: start + pos }
  const title = env.references?.[key]?.title || null
  const position = lines(page, token.map![0], token.map![1])
  const node: Definition = { type: 'definition', identifier: key.toLowerCase(), label, url, title, position }
  // One that is not used, or not the first of its name, leads nowhere: people write comments so.
  const kind = page.references.get(key)
  if (kind) noteUrl(page, kind, node, range)
  page.references.delete(key)
  return node
}

function noteAlignment(table: RootContent | undefined, header: Token): void {
  const style = header.attrGet('style')
  if (table?.type === 'table') table.align?.push(style ? (String(style).split(':')[1] as AlignType) : null)
}

function loosen(list: RootContent | undefined, item: ListItem): void {
  if (list?.type === 'list') list.spread = true
  item.spread = item.children.length > 1
}

function withoutLastBreak(content: string): string {
  return content.endsWith('\n') ? content.slice(0, -1) : content
}

function lines({ source }: RenderState, first: number, next: number): Node['position'] {
  const last = Math.max(first, next - 1)
  const end = source.endOf(last)
  return {
    start: { line: first + 1, column: 1, offset: source.startOf(first) },
    end: { line: last + 1, column: end - source.startOf(last) + 1, offset: end },
  }
}
