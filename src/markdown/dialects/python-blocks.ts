import type { StateBlock } from 'markdown-it'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  INTERRUPTS,
  lineStart,
  lineText,
  pushText,
  startsWith,
  wrapRule,
} from '../parser/rules.js'
import { allowIndentation } from './indented-markup.js'

export const OPENS_FENCE = /^(?:`{3,}[^`]*$|~{3})/
const LIST_ITEM = /^(?:[-*+]|\d+\.) +\S/
const DEFINITION = /^\[[^[\]^]+\]: *\S+(?: +["'(].*["')])? *$/
const ATTRIBUTE_LIST = /^\{ *[:#.].*\} *$/
/** Keeps the look ahead short where other blocks cut a long run of lines into many paragraphs. */
const LINES_AHEAD = 100

/** Where Python-Markdown has the content of the list item at hand start. */
function contentColumn({ listIndent, blkIndent }: StateBlock): number {
  return listIndent < 0 ? blkIndent : Math.ceil(blkIndent / 4) * 4
}

/** Whether a line starts a block for Python-Markdown, though CommonMark has it continue a paragraph. */
function endsParagraph(state: StateBlock, line: number): boolean {
  if (indentOf(state, line) < 4) return startsWith(state, line, '[') && DEFINITION.test(lineText(state, line))
  const text = lineText(state, line)
  return OPENS_FENCE.test(text) || (LIST_ITEM.test(text) && state.sCount[line]! < contentColumn(state) + 4)
}

/** A fence at any indentation ends a paragraph, as does a definition. An attribute list below one need not be indented. */
export const pythonParagraphs: Dialect = {
  rules(md) {
    wrapRule(md.block.ruler, 'paragraph', (paragraph) => (state, line, endLine, silent) => {
      const limit = Math.min(endLine, line + LINES_AHEAD)
      let end = line + 1
      while (end < limit && !state.isEmpty(end) && !endsParagraph(state, end)) end++
      const isCut = end < limit && !state.isEmpty(end)
      paragraph(state, line, isCut ? end : endLine, silent)
      const next = state.line
      if (isCut && next === end) allowIndentation(state, lineStart(state, end))
      else if (next < endLine && indentOf(state, next) < 0 && state.listIndent >= 0) {
        if (ATTRIBUTE_LIST.test(lineText(state, next))) state.sCount[next] = state.blkIndent
      }
      return true
    })
  },
}

/** In a list item, code starts four columns beyond the fourth, not beyond the marker. */
export const fourColumnLists: Dialect = {
  rules(md) {
    wrapRule(md.block.ruler, 'code', (code) => (state, line, endLine, silent) => {
      if (indentOf(state, line) < 4) return false
      const [{ blkIndent }, column] = [state, contentColumn(state)]
      if (state.sCount[line]! < column + 4) allowIndentation(state, lineStart(state, line))
      else state.blkIndent = column
      const isParsed = code(state, line, endLine, silent)
      state.blkIndent = blkIndent
      return isParsed
    })
  },
}

const unspacedHeading: BlockRule = (state, line, _endLine, silent) => {
  if (!startsWith(state, line, '#') || indentOf(state, line) > 0) return false
  // Nobody means the number of an issue or a shebang as a heading.
  const [, marks, title = ''] = /^(?!#[\d!])(#{1,6})([^ \t#].*)/.exec(lineText(state, line)) ?? []
  if (!marks || silent) return marks !== undefined
  state.push('heading_open', `h${marks.length}`, 1).map = [line, line + 1]
  pushText(
    state,
    title
      .trim()
      .replace(/(?<![#\\])#+$/, '')
      .trimEnd(),
    line,
  )
  state.push('heading_close', `h${marks.length}`, -1)
  state.line = line + 1
  return true
}

/** `##Title` */
export const unspacedHeadings: Dialect = {
  rules(md) {
    md.block.ruler.after('heading', 'unspaced_heading', unspacedHeading, INTERRUPTS)
  },
}

/** The extension nl2br. */
export const hardBreaks: Dialect = {
  rules(md) {
    md.inline.ruler2.push('hard_breaks', ({ tokens }) => {
      for (const token of tokens) if (token.type === 'softbreak') token.type = 'hardbreak'
    })
  },
}
