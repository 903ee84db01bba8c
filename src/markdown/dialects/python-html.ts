import type { StateBlock } from 'markdown-it'
import {
  type Dialect,
  lineStart,
  lineText,
  pageIn,
  pushParent,
  pushText,
  startsWith,
  VERBATIM_HTML,
  wrapRule,
} from '../parser/rules.js'
import { PageTags } from '../tags/page-tags.js'
import type { WrittenTag } from '../tags/tag-reader.js'
import { allowIndentation } from './indented-markup.js'
import { OPENS_FENCE } from './python-blocks.js'

const IN_TEXT = /^(?:a|b|br|code|em|font|i|img|kbd|small|span|strong|sub|sup|u)$/i
const COMMENT_THEN_TEXT = /^<!--(?:(?!-->).)*-->\s*[^\s<]/
const HOLDS_VERBATIM = /<(?:pre|script|style|svg|textarea)\b/i
const HOLDS_MARKDOWN = /^[ \t>]*(?:```|~~~)|\smarkdown[\s=>]/m
const SHOWS_MARKDOWN = /`|\]\(|\*\*/
const LINES_AHEAD = 500

/** The line of the tag that closes the outermost element that is open, if it lies ahead. */
function lastHtmlLine(state: StateBlock, line: number): number | undefined {
  const last = state.env.lastHtmlLine as number | undefined
  return last !== undefined && last >= line ? last : undefined
}

/** Notes how far an element reaches, and gives its source. */
function openElement(state: StateBlock, tag: WrittenTag): string {
  const closer = PageTags.in(state).pairs.closerOf(tag) ?? (tag.name === 'hr' ? tag : undefined)
  if (!closer) return ''
  state.env.lastHtmlLine = pageIn(state).source.lineAt(closer.end)
  allowIndentation(state, closer.start)
  return state.src.slice(tag.start, closer.end)
}

/** A hook may have filled a comment, which is then the term of the definition below it. */
function isTerm(state: StateBlock, line: number, text: string): boolean {
  const next = state.skipEmptyLines(line + 1)
  return /^<!--.*--> *$/.test(text) && next < state.lineMax && lineText(state, next).startsWith(': ')
}

function pushWhole(state: StateBlock, line: number, end: number): true {
  const token = state.push('html_block', '', 0)
  token.map = [line, end]
  token.content = state.getLines(line, end, state.blkIndent, true)
  state.line = end
  return true
}

/** In a list item, a callout or a tab, HTML is a line of text like any other, so its Markdown is read. */
function readAsText(state: StateBlock, line: number): void {
  const [{ type, content }, end] = [state.tokens.at(-1)!, state.line]
  if (type !== 'html_block' || !SHOWS_MARKDOWN.test(content) || HOLDS_VERBATIM.test(content)) return
  state.tokens.pop()
  pushParent(state, { type: 'group', inline: true, children: [] }, line, () => {
    pushText(state, content.trim(), line)
    state.line = end
  })
}

function nextFence(state: StateBlock, line: number, end: number): number {
  for (let next = line + 1; next < Math.min(end, line + LINES_AHEAD) && !state.isEmpty(next); next++) {
    if (OPENS_FENCE.test(lineText(state, next))) return next
  }
  return end
}

/**
 * For Python-Markdown, a block of HTML ends with its closing tag and not at a blank line, fences work within it, and an
 * inline element starts none. We still read the Markdown that stands between blank lines inside, as GitHub does.
 */
export const pythonHtml: Dialect = {
  rules(md) {
    wrapRule(md.block.ruler, 'html_block', (html) => (state, line, endLine, silent) => {
      if (!startsWith(state, line, '<')) return false
      const isInside = lastHtmlLine(state, line) !== undefined
      const text = lineText(state, line)
      if (!isInside && (COMMENT_THEN_TEXT.test(text) || isTerm(state, line, text))) return false
      const tag = PageTags.in(state).reader.read(lineStart(state, line))
      const isMarkdown = tag?.attributes.some(({ name }) => name === 'markdown')
      if (silent || !tag || isMarkdown || VERBATIM_HTML.test(text)) return html(state, line, endLine, silent)
      if (!isInside && !tag.closing && IN_TEXT.test(tag.name)) return false
      // An element in a line of text opens no block, and must not change how the lines after it are read.
      const source = !isInside && html(state, line, endLine, true) ? openElement(state, tag) : ''
      const end = Math.min(endLine, (lastHtmlLine(state, line) ?? endLine) + 1)
      if (HOLDS_VERBATIM.test(source) && !HOLDS_MARKDOWN.test(source)) return pushWhole(state, line, end)
      if (!html(state, line, nextFence(state, line, end), false)) return false
      if (state.blkIndent > 0) readAsText(state, line)
      return true
    })
  },
}
