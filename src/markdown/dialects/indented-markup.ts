import type { StateBlock } from 'markdown-it'
import { type Dialect, indentOf, lineStart, lineText, pageIn, parseBlock, wrapRule } from '../parser/rules.js'

/** Up to this offset, indentation shows the nesting of tags and makes no code block. */
export function allowIndentation(state: StateBlock, until: number): void {
  state.env.indentedUntil = Math.max(until, (state.env.indentedUntil as number | undefined) ?? 0)
}

/** For the rest of a block of HTML that was cut at `from`: up to the next blank line. */
export function allowIndentationInRest(state: StateBlock, from: number): void {
  if (from <= (state.env.restEnd as number)) return
  const blank = /\n[ \t>]*\n|$/g
  blank.lastIndex = from
  allowIndentation(state, (state.env.restEnd = blank.exec(state.src)?.index ?? from))
}

/** As `allowIndentation`, but only if the line after `line` shows that the author indents. */
export function allowIndentationIfUsed(state: StateBlock, line: number, until: number): void {
  if (indentOf(state, state.skipEmptyLines(line + 1)) > 0) allowIndentation(state, until)
}

/** Formatters leave a fence's opening deeper than its code. This moves it to the block's leftmost line. */
function alignFence(state: StateBlock, line: number, endLine: number): void {
  const fence = /^(?:`{3,}(?=[^`]*$)|~{3,})/.exec(lineText(state, line))?.[0]
  if (!fence) return
  for (let next = line + 1; next < endLine; next++) {
    if (state.isEmpty(next)) continue
    if (indentOf(state, next) < 0) return
    state.sCount[line] = Math.min(state.sCount[line]!, state.sCount[next]!)
    const text = lineText(state, next).trimEnd()
    if (text.startsWith(fence) && /^(?:`+|~+)$/.test(text) && state.sCount[next]! - state.sCount[line] < 4) return
  }
}

/** Markdown that is indented within components, shortcodes or MDX is still Markdown. */
export const indentedMarkup: Dialect = {
  rules(md) {
    wrapRule(md.block.ruler, 'code', (code) => (state, line, endLine, silent) => {
      if (indentOf(state, line) < 4) return false
      const isMarkup = pageIn(state).isMdx(line) || lineStart(state, line) <= (state.env.indentedUntil as number)
      if (!isMarkup) return code(state, line, endLine, silent)
      const { blkIndent } = state
      alignFence(state, line, endLine)
      state.blkIndent = state.sCount[line]!
      parseBlock(state, line, endLine)
      state.blkIndent = blkIndent
      return true
    })
  },
}
