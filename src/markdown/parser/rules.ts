import type { MarkdownIt, Ruler, StateBlock, StateInline, Token } from 'markdown-it'
import type { Root, RootContent } from 'mdast'
import type { AnyParent } from '../nodes.js'
import type { RenderState } from '../render-state.js'

export type BlockRule = (state: StateBlock, line: number, endLine: number, silent: boolean) => boolean
export type InlineRule = (state: StateInline, silent: boolean) => boolean

/** One piece of syntax beyond CommonMark. Each step is done for all dialects before the next. */
export interface Dialect {
  /** Rewrites the source before it is parsed. */
  prepare?: (page: RenderState) => void
  /** Adds its rules to markdown-it. */
  rules?: (md: MarkdownIt) => void
  /** Works on the whole tree, if the page gave it cause. */
  finish?: (root: Root, page: RenderState) => void
  /** Rearranges the blocks of a parent, whose descendants are done. All dialects share one walk. */
  reshape?: (parent: AnyParent) => void
}

/** What our rules note on a token. `start` and `end` count within the inline content. */
export interface Notes {
  node?: RootContent
  start?: number
  end?: number
  /** Where a link's URL is written. */
  destination?: { start: number; end: number }
  /** Set by markdown-it on references and their definitions. */
  label?: string
}

/** Rule options for a block that needs no blank line before it. */
export const INTERRUPTS = { alt: ['paragraph', 'reference', 'blockquote', 'list'] }

/** The start of a block of HTML whose content is not markup. */
export const VERBATIM_HTML = /^<(?:[!?]|(?:pre|script|style|textarea)(?![^\s>]))/i

export function notesOf(token: Token): Notes {
  return (token.meta ??= {})
}

export function pageIn(state: StateBlock | StateInline): RenderState {
  return state.env.page as RenderState
}

/** Puts `wrap`'s rule in the place of one of markdown-it's own, which it may call. */
export function wrapRule<Args extends unknown[]>(
  ruler: Ruler<Args, boolean>,
  name: string,
  wrap: (original: (...args: Args) => boolean) => (...args: Args) => boolean,
): void {
  const { fn, alt } = ruler.__rules__.find((rule) => rule.name === name)!
  ruler.at(name, wrap(fn), { alt })
}

export function lineStart(state: StateBlock, line: number): number {
  return state.bMarks[line]! + state.tShift[line]!
}

/** A line without its indentation. */
export function lineText(state: StateBlock, line: number): string {
  return state.src.slice(lineStart(state, line), state.eMarks[line])
}

/** How far a line is indented within its container. */
export function indentOf(state: StateBlock, line: number): number {
  return state.sCount[line]! - state.blkIndent
}

/** The cheap test that guards a block rule: the line starts with this character, and is not indented code. */
export function startsWith(state: StateBlock, line: number, character: string): boolean {
  return state.src[lineStart(state, line)] === character && indentOf(state, line) < 4
}

/** Adds a finished node for the lines from `line` up to `endLine`, and moves on to that line. */
export function pushBlock(state: StateBlock, node: RootContent, line: number, endLine = line + 1): true {
  const token = state.push('node', '', 0)
  token.meta = { node }
  token.map = [line, endLine]
  state.line = endLine
  return true
}

/** Adds a node whose children are what `fill` adds. */
export function pushParent(state: StateBlock, node: RootContent, line: number, fill: () => void): true {
  const token = state.push('node', '', 1)
  token.meta = { node }
  state.line = line + 1
  fill()
  token.map = [line, state.line]
  state.push('node_close', '', -1)
  return true
}

/** Adds text that is parsed as inline Markdown. */
export function pushText(state: StateBlock, content: string, line: number): void {
  const token = state.push('inline', '', 0)
  token.content = content
  token.map = [line, line + 1]
  token.children = []
}

/** Adds the title of a callout or a tab. */
export function pushLabel(state: StateBlock, line: number, title: string, word?: string): void {
  pushParent(state, { type: 'label', word, children: [] }, line, () => pushText(state, title, line))
}

/** Adds a node for the inline content up to `end`, and moves on to there. */
export function pushInline(state: StateInline, silent: boolean, node: RootContent, end: number): true {
  if (!silent) state.push('node', '', 0).meta = { node, start: state.pos, end }
  state.pos = end
  return true
}

/** Parses the blocks that are indented by `indent` columns, as a list item does. They may start within `line`. */
export function parseIndented(state: StateBlock, line: number, endLine: number, indent: number, from?: number): void {
  const { blkIndent, listIndent, tight } = state
  state.blkIndent = indent
  state.listIndent = -1
  const parse = (): void => state.md.block.tokenize(state, line, endLine)
  if (from === undefined) parse()
  else skippingTo(state, line, from, parse)
  Object.assign(state, { blkIndent, listIndent, tight })
}

/** Runs `parse` as if `line` held only what follows the offset `from`. */
function skippingTo(state: StateBlock, line: number, from: number, parse: () => void): void {
  const [bMark, tShift, sCount] = [state.bMarks[line]!, state.tShift[line]!, state.sCount[line]!]
  state.bMarks[line] = state.skipSpaces(from)
  state.tShift[line] = 0
  state.sCount[line] = state.blkIndent
  parse()
  state.bMarks[line] = bMark
  state.tShift[line] = tShift
  state.sCount[line] = sCount
}

/** Parses what follows a tag on its line as a block of its own, and moves on past it. */
export function parseRestOfLine(state: StateBlock, line: number, endLine: number, from: number): true {
  state.line = line + 1
  if (state.skipSpaces(from) >= state.eMarks[line]!) return true
  // The level bounds the recursion through a line of tags.
  state.level++
  skippingTo(state, line, from, () => parseBlock(state, line, endLine))
  state.level--
  return true
}

/** Parses the one block that starts at `line`. */
export function parseBlock(state: StateBlock, line: number, endLine: number): void {
  state.line = line
  state.md.block.ruler.getRules('').some((rule) => rule(state, line, endLine, false))
}
