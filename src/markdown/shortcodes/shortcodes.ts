import type { StateBlock } from 'markdown-it'
import type { RootContent } from 'mdast'
import { allowIndentationIfUsed, allowIndentationInRest } from '../dialects/indented-markup.js'
import type { RenderState } from '../render-state.js'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineStart,
  lineText,
  notesOf,
  pageIn,
  parseIndented,
  parseRestOfLine,
  pushBlock,
  pushInline,
  pushParent,
  pushText,
  startsWith,
  VERBATIM_HTML,
  wrapRule,
} from '../parser/rules.js'
import { END_OF_BODY } from '../slots.js'
import { lastAtMost } from '../source.js'
import type { Mask } from './mask.js'
import { MASK, maskShortcodes } from './masks.js'
import { callOf, unmask } from './unmask.js'

const MASK_HERE = new RegExp(MASK.source, 'y')
const MOST_OUTDENTED_LINES = 500

/** The tag of a known shortcode that starts here. */
function tagAt(text: string, at: number, page: RenderState): { mask: Mask; end: number } | undefined {
  MASK_HERE.lastIndex = at
  const mask = page.masks[Number(MASK_HERE.exec(text)?.[1])]
  return mask && (mask.kind === 'single' || isPaired(mask)) ? { mask, end: MASK_HERE.lastIndex } : undefined
}

function isPaired({ kind }: Mask): boolean {
  return kind === 'opening' || kind === 'closing'
}

function nodeFor(mask: Mask, written: string, page: RenderState): RootContent {
  const closer = `{{< /${mask.name} >}}`
  page.uses.add('pairs')
  if (mask.kind === 'closing') {
    mask.inCopy = END_OF_BODY
    return { type: 'closer', key: closer, text: written }
  }
  const opens = mask.kind === 'opening' ? { text: `{{< ${mask.name} >}}`, closer } : undefined
  return { type: 'shortcode', call: callOf(mask, page), children: [], data: { opens } }
}

const inline: InlineRule = (state, silent) => {
  const page = pageIn(state)
  const tag = state.src[state.pos] === '{' && tagAt(state.src, state.pos, page)
  if (!tag || silent) return false
  return pushInline(state, silent, nodeFor(tag.mask, state.src.slice(state.pos, tag.end), page), tag.end)
}

function holdsOnlyTags(state: StateBlock, line: number): boolean {
  return lineText(state, line).replace(MASK, '').trim() === ''
}

const block: BlockRule = (state, line, endLine, silent) => {
  const start = lineStart(state, line)
  const tag = startsWith(state, line, '{') && tagAt(state.src, start, pageIn(state))
  if (!tag || tag.mask.inline) return false
  if (tag.mask.kind === 'single') {
    // Between lines of text it is a word of the paragraph.
    if (!holdsOnlyTags(state, line) || (silent && line + 1 < endLine && !holdsOnlyTags(state, line + 1))) return false
  }
  return silent || pushTags(state, line, endLine, start)
}

/** Adds the tags that follow one another from the offset `at`, then whatever else their line holds. */
function pushTags(state: StateBlock, line: number, endLine: number, at: number): true {
  const page = pageIn(state)
  const takesAll = holdsOnlyTags(state, line)
  let tag = tagAt(state.src, at, page)
  const closedAt = tag?.mask.closedAt
  while (tag && (takesAll || (isPaired(tag.mask) && !tag.mask.inline))) {
    pushBlock(state, nodeFor(tag.mask, state.src.slice(at, tag.end), page), line)
    allowIndentationIfUsed(state, line, tag.mask.closedAt ?? 0)
    at = state.skipSpaces(tag.end)
    tag = tagAt(state.src, at, page)
  }
  parseRestOfLine(state, line, endLine, at)
  if (closedAt && state.blkIndent > 0) parseOutdentedBody(state, Math.min(page.source.lineAt(closedAt) + 1, endLine))
  return true
}

/** A call in a list item keeps its body even if that is not indented as the item is. */
function parseOutdentedBody(state: StateBlock, endLine: number): void {
  if (endLine - state.line > MOST_OUTDENTED_LINES) return
  const indents = state.sCount.slice(state.line, endLine).filter((_, index) => !state.isEmpty(state.line + index))
  const indent = Math.max(0, Math.min(...indents))
  if (indent >= state.blkIndent) return
  parseIndented(state, state.line, endLine, indent)
}

/** A shortcode's body is Markdown in raw HTML too, so the HTML ends where a block's tag stands. */
function htmlBlock(original: BlockRule): BlockRule {
  return (state, line, endLine, silent) => {
    const page = pageIn(state)
    if (silent || page.masks.length === 0 || VERBATIM_HTML.test(lineText(state, line))) {
      return original(state, line, endLine, silent)
    }
    const offsets = (state.env.blockTags ??= [
      -1,
      ...page.masks.filter((mask) => isPaired(mask) && !mask.inline).map(({ offset }) => offset),
    ]) as number[]
    const next = offsets[lastAtMost(offsets, lineStart(state, line)) + 1] ?? Infinity
    const nextLine = page.source.lineAt(next)
    const count = state.tokens.length
    const limit = next === Infinity ? endLine : Math.min(endLine, nextLine + 1)
    // A component or an element with Markdown reads past the tags that it holds.
    if (!original(state, line, endsInHtml(state, line) ? limit : endLine, false)) return false
    const token = state.tokens[count]
    const node = token?.type === 'html_block' && notesOf(token).node
    if (!node || node.type !== 'html') return true

    const tag = state.line > nextLine && tagAt(state.src, next, page)
    const cut = tag ? node.value.indexOf(state.src.slice(next, tag.end)) : -1
    const isCut = cut >= 0 && !isInCode(node.value.slice(0, cut))
    if (isCut) {
      allowIndentationInRest(state, (tag && tag.mask.closedAt) || next)
      node.value = node.value.slice(0, cut).trimEnd()
      token.content = token.content.slice(0, token.content.indexOf(state.src.slice(next, tag ? tag.end : next)))
    } else if (tag) {
      state.tokens.pop()
      return original(state, line, endLine, false)
    }
    splitAtInlineCalls(state, node.value, line)
    return !isCut || pushTags(state, nextLine, endLine, next)
  }
}

function endsInHtml(state: StateBlock, line: number): boolean {
  return !pageIn(state).isMdx(line) && !/^<\/?[A-Z][a-z]|^<[^<>]*\smarkdown\b/.test(lineText(state, line))
}

function isInCode(before: string): boolean {
  const last = before.match(/<\/?(?:pre|code)\b|<!--|-->/gi)?.at(-1)
  return last !== undefined && last !== '-->' && last[1] !== '/'
}

/** Replaces the last block of HTML with its pieces, between which the inline calls are parsed as Markdown. */
function splitAtInlineCalls(state: StateBlock, html: string, firstLine: number): void {
  const { masks } = pageIn(state)
  const pieces: string[] = []
  let [depth, done, checked, inCode] = [0, 0, 0, false]
  for (const { 0: written, 1: number, index } of html.matchAll(MASK)) {
    const { inline, kind } = masks[Number(number)]!
    inCode = isInCode((inCode ? '<pre>' : '') + html.slice(checked, (checked = index)))
    if (!inline || (inCode && depth === 0) || (kind === 'closing' && depth === 0)) continue
    if (kind === 'opening' ? depth++ > 0 : --depth > 0) continue
    pieces.push(html.slice(done, (done = kind === 'opening' ? index : index + written.length)))
  }
  if (pieces.length === 0) return
  const [token, endLine] = [state.tokens.at(-1)!, state.line]
  // The token stays, without its text, for the URLs that it gives the Markdown copy.
  Object.assign(notesOf(token).node!, { value: '' })
  let line = firstLine
  pushParent(state, { type: 'group', inline: true, children: [] }, firstLine, () => {
    for (const [index, piece] of [...pieces, html.slice(done)].entries()) {
      if (index % 2 === 1) pushText(state, piece, line)
      else pushBlock(state, { type: 'html', value: piece }, line)
      line += piece.split('\n').length - 1
    }
    state.line = endLine
  })
}

/** `{{< name key="value" />}}`, and `{{< name >}}` … `{{< /name >}}` */
export const shortcodes: Dialect = {
  prepare: maskShortcodes,
  rules(md) {
    md.inline.ruler.after('text', 'shortcode', inline)
    md.block.ruler.before('fence', 'shortcode', block, INTERRUPTS)
    wrapRule(md.block.ruler, 'html_block', htmlBlock)
  },
  finish: unmask,
}
