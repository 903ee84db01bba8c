import type { StateBlock } from 'markdown-it'
import type { PhrasingContent, RootContent } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { allowIndentation, allowIndentationIfUsed, allowIndentationInRest } from '../dialects/indented-markup.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  type InlineRule,
  lineStart,
  lineText,
  notesOf,
  pageIn,
  parseRestOfLine,
  pushBlock,
  pushInline,
  pushParent,
  pushText,
  startsWith,
  VERBATIM_HTML,
  wrapRule,
} from '../parser/rules.js'
import { applyEdits, type Edit } from '../source.js'
import { componentNode, isBlockComponent } from './components.js'
import { PageTags } from './page-tags.js'
import { TagPairs, TagReader, type WrittenTag } from './tag-reader.js'

/** Elements that hold text and no paragraphs. */
const HOLDS_TEXT = /^(?:p|a|b|i|em|strong|span|small|summary|figcaption|caption|button|label|dt|picture)$/
const STAYS_RAW = /^(?:h[1-6]|svg|math|video|audio|iframe)$/
const TAG_OR_VERBATIM = /<!--[^]*?(?:-->|$)|<(script|style|textarea|svg|math)\b[^]*?(?:<\/\1|$)|<\/?[a-z]/gi

function inlineTag(original: InlineRule): InlineRule {
  return (state, silent) => {
    if (state.src[state.pos] !== '<') return false
    const own = ownTags(state)
    const tag = own.reader.read(state.pos)
    if (!tag || tag.end > state.posMax) return original(state, silent)
    const tags = PageTags.in(state)
    let kind = tags.classify(tag)
    // The page's pairs rest on a guess at what is code, so a paragraph's own have a say.
    if (kind === 'text') kind = tags.classify(tag, (own.pairs ??= new TagPairs(state.src, own.reader)))
    if (kind === 'text') return false
    if (silent) return (state.pos = tag.end) > 0
    if (kind === 'component') return pushInline(state, silent, componentNode(tag, tags.page), tag.end)
    if (tag.name.toLowerCase() === 'a' && !tag.selfClosing) state.linkLevel += tag.closing ? -1 : 1
    return pushInline(state, silent, htmlNode(tag, state.src, tags), tag.end)
  }
}

interface OwnTags {
  reader: TagReader
  pairs?: TagPairs
}

function ownTags(state: { src: string; tags?: OwnTags }): OwnTags {
  return (state.tags ??= { reader: new TagReader(state.src) })
}

function htmlNode(tag: WrittenTag, text: string, tags: PageTags): RootContent {
  const node: RootContent = { type: 'html', value: '' }
  node.value = tags.toHtml(tag, text, (what) => tags.page.notRun.push({ node, what }))
  return node
}

function blockTag(original: BlockRule): BlockRule {
  return (state, line, endLine, silent) => {
    if (!startsWith(state, line, '<')) return false
    const tags = PageTags.in(state)
    const tag = tags.reader.read(lineStart(state, line))
    const kind = tag && tag.end <= state.eMarks[endLine - 1]! ? tags.classify(tag) : undefined
    if (kind === 'text') return false
    if (tag && kind === 'component') {
      return standsAsBlock(state, tag, silent) && (silent || pushComponent(state, line, endLine, tag))
    }
    if (silent) return original(state, line, endLine, true) || (!!tag && holdsMarkdown(state, line, tag) && tag.closing)
    const isVerbatim = VERBATIM_HTML.test(lineText(state, line))
    if (
      tag &&
      kind &&
      !isVerbatim &&
      holdsMarkdown(state, line, tag) &&
      pushMarkdownElement(state, line, endLine, tag, original)
    ) {
      return true
    }
    // Asked first, so that no paragraph pays for the search for the block's end.
    if (!original(state, line, line + 1, false)) return false
    state.tokens.pop()
    original(state, line, isVerbatim ? endLine : endOfHtml(state, line, endLine), false)
    tidyHtmlBlock(state, tags)
    if (isVerbatim) warnIfEndless(state, line, tags)
    return true
  }
}

function endsItsLine(state: StateBlock, { end }: WrittenTag): boolean {
  return (state.src[state.skipSpaces(end)] ?? '\n') === '\n'
}

function standsAsBlock(state: StateBlock, tag: WrittenTag, interrupting: boolean): boolean {
  if (isBlockComponent(tag.name)) return true
  // Within a paragraph, a tag's ">" on a line of its own would start a quote.
  if (['Link', 'LinkButton', 'Badge'].includes(tag.name)) return /\n\s*>$/.test(state.src.slice(tag.start, tag.end))
  if (tag.selfClosing) return !interrupting && endsItsLine(state, tag)
  return endsItsLine(state, tag) || (tag.closing && state.src[state.skipSpaces(tag.end)] === '<')
}

function pushComponent(state: StateBlock, line: number, endLine: number, tag: WrittenTag): true {
  const tags = PageTags.in(state)
  allowIndentation(state, tags.pairs.closerOf(tag)?.start ?? 0)
  return pushTag(state, line, endLine, tag, componentNode(tag, tags.page, true))
}

function pushTag(state: StateBlock, line: number, endLine: number, tag: WrittenTag, node: RootContent): true {
  const lastLine = pageIn(state).source.lineAt(tag.end)
  pushBlock(state, node, line, lastLine + 1)
  state.tokens.at(-1)!.content = state.src.slice(tag.start, tag.end)
  return parseRestOfLine(state, lastLine, endLine, tag.end)
}

function markdownAttribute({ attributes }: WrittenTag): string | undefined {
  const attribute = attributes.find(({ name }) => name === 'markdown')
  return attribute && attribute.value !== '0' ? (attribute.value ?? '1') : undefined
}

function closersOfMarkdown(state: StateBlock): Set<number> {
  return (state.env.closersOfMarkdown ??= new Set()) as Set<number>
}

/** In MDX every element holds Markdown. Elsewhere one does that has the attribute `markdown`. */
function holdsMarkdown(state: StateBlock, line: number, tag: WrittenTag): boolean {
  if (markdownAttribute(tag) || closersOfMarkdown(state).has(tag.start)) return true
  return pageIn(state).isMdx(line) && !STAYS_RAW.test(tag.name) && !(tag.closing && HOLDS_TEXT.test(tag.name))
}

function pushMarkdownElement(
  state: StateBlock,
  line: number,
  endLine: number,
  tag: WrittenTag,
  html: BlockRule,
): boolean {
  const tags = PageTags.in(state)
  const { source } = tags.page
  if (!endsItsLine(state, tag) && !html(state, line, endLine, true)) return false
  const closer = tags.pairs.closerOf(tag)
  const lastLine = closer ? source.lineAt(closer.end) : endLine
  const holdsText = lastLine === line || HOLDS_TEXT.test(tag.name) || markdownAttribute(tag) === 'span'
  if (holdsText && lastLine < endLine && isUnbroken(state, line, lastLine)) {
    return pushParent(state, { type: 'group', inline: true, children: [] }, line, () => {
      pushText(state, state.getLines(line, lastLine + 1, state.blkIndent, false).trim(), line)
      state.line = lastLine + 1
    })
  }
  if (closer) {
    closersOfMarkdown(state).add(closer.start)
    allowIndentationIfUsed(state, source.lineAt(tag.end), closer.start)
  }
  return pushTag(state, line, endLine, tag, htmlNode(tag, state.src, tags))
}

function isUnbroken(state: StateBlock, first: number, last: number): boolean {
  if (last - first > 100) return false
  for (let line = first; line <= last; line++) if (state.isEmpty(line) || indentOf(state, line) < 0) return false
  return true
}

/** A block of HTML runs to a blank line, but not over a container's edge, a component or an element with Markdown. */
function endOfHtml(state: StateBlock, first: number, endLine: number): number {
  const tags = PageTags.in(state)
  const ownEnd = tags.reader.read(lineStart(state, first))?.end ?? 0
  let isCode = false
  for (let line = first + 1; line < endLine && !state.isEmpty(line) && indentOf(state, line) >= 0; line++) {
    const start = lineStart(state, line)
    const above = lineText(state, line - 1)
      .match(/<\/?(?:pre|script|style|textarea)\b|<!--|-->/gi)
      ?.at(-1)
    if (above) isCode = above !== '-->' && above[1] !== '/'
    if (isCode || start < ownEnd) continue
    if (state.src.startsWith('{% end', start)) return line
    if (state.src.startsWith(':::', start) || (state.env.hasSlashBlocks && state.src.startsWith('///', start)))
      return line
    const tag = state.src[start] === '<' ? tags.reader.read(start) : undefined
    if (!tag) continue
    const isComponent = tags.classify(tag) === 'component' && standsAsBlock(state, tag, false)
    if (isComponent || holdsMarkdown(state, line, tag)) {
      allowIndentationInRest(state, tags.pairs.closerOf(tag)?.end ?? start)
      return line
    }
  }
  return endLine
}

function warnIfEndless(state: StateBlock, line: number, { page }: PageTags): void {
  const { content } = state.tokens.at(-1)!
  const [, opening, name] = /^\s*(<!--|<(script|style|textarea))/i.exec(content) ?? []
  const closer = name ? `</${name.toLowerCase()}>` : '-->'
  if (!opening || content.toLowerCase().includes(closer)) return
  page.problems.warn(
    page.source.origin(line),
    `"${opening}" is never closed, and hides what follows`,
    `End it with ${closer}.`,
  )
}

/** Treats the tags within the last block of HTML as those in text are treated. */
function tidyHtmlBlock(state: StateBlock, tags: PageTags): void {
  const token = state.tokens.at(-1)!
  const html = token.content
  const reader = new TagReader(html)
  const node: RootContent = { type: 'html', value: '' }
  const notRun = (what: string): unknown => tags.page.notRun.push({ node, what })
  const edits: Edit[] = []
  let done = 0
  for (const { 0: found, index } of html.matchAll(TAG_OR_VERBATIM)) {
    const tag = found.length <= 3 && index >= done && reader.read(index)
    if (!tag) continue
    const kind = tags.classify(tag)
    if (kind === 'component' && !tag.closing && tag.name !== 'template') notRun(`<${tag.name}>`)
    const text =
      kind === 'html' ? tags.toHtml(tag, html, notRun) : kind === 'text' ? escapeHtml(html.slice(index, tag.end)) : ''
    edits.push({ start: index, end: (done = tag.end), text })
  }
  node.value = applyEdits(html, edits).replace(/\n$/, '')
  notesOf(token).node = node
}

/** Raw HTML, the components of MDX and Vue, and the placeholders that only look like either. */
export const tags: Dialect = {
  rules(md) {
    wrapRule(md.inline.ruler, 'html_inline', inlineTag)
    wrapRule(md.block.ruler, 'html_block', blockTag)
  },
  reshape({ children }) {
    children.forEach((link, index) => {
      if (link.type !== 'link' || !link.data?.opens) return
      link.children = (link.children as RootContent[]).flatMap((child) =>
        child.type === 'paragraph' ? child.children : (child as PhrasingContent),
      )
      ;(children as RootContent[])[index] = { type: 'paragraph', children: [link], position: link.position }
    })
  },
  finish(_root, page) {
    const lineOf = ({ node }: (typeof page.notRun)[number]): number => node.position?.start.line ?? 1
    const told = new Set<string>()
    for (const { node, what } of page.notRun.toSorted((a, b) => lineOf(a) - lineOf(b))) {
      if (told.has(what)) continue
      told.add(what)
      const [kind, fix] = what.startsWith('<')
        ? ['component', 'Only its text is shown. Write Markdown or a shortcode instead.']
        : ['expression', 'Write its value instead.']
      page.problems.warnOnce(`not run: ${what}`, page.originOf(node), `the ${kind} ${what} is not run`, fix)
    }
  },
}
