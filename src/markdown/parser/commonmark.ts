import MarkdownItClass, { type MarkdownIt, type StateInline } from 'markdown-it'
import { MAX_NESTING, tooDeep } from '../limits.js'
import { useFastParts } from './fast-parts.js'
import { type InlineRule, lineStart, notesOf, pageIn, wrapRule } from './rules.js'
import { tableWithinLimits } from './table-limits.js'

/** markdown-it with tables and strikethrough, set up to leave URLs as written and to note where they stand. */
export function createMarkdownIt(): MarkdownIt {
  // Past its own limit markdown-it drops text in silence, so ours is lower.
  const md = new MarkdownItClass({ html: true, maxNesting: MAX_NESTING + 10 })
  useFastParts(md)
  md.normalizeLink = md.normalizeLinkText = (url) => url
  md.validateLink = () => true
  md.core.ruler.enableOnly(['block', 'inline'])
  md.inline.ruler.disable('linkify')

  wrapRule(md.block.ruler, 'table', (table) => (state, line, endLine, silent) => {
    if (state.level > MAX_NESTING) throw tooDeep(pageIn(state).source.origin(line))
    return silent ? table(state, line, endLine, true) : tableWithinLimits(table, state, line, endLine)
  })
  wrapRule(md.block.ruler, 'reference', (reference) => (state, line, endLine, silent) => {
    const start = lineStart(state, line)
    if (!reference(state, line, endLine, silent)) return false
    const content = state.src.slice(start, state.eMarks[state.line - 1])
    Object.assign(state.tokens.at(-1)!, { content, meta: { ...state.tokens.at(-1)!.meta, start } })
    return true
  })
  wrapRule(md.inline.ruler, 'link', (link) => located(link, '['))
  wrapRule(md.inline.ruler, 'image', (image) => located(image, '!'))
  wrapRule(md.inline.ruler, 'html_inline', (html) => located(html, '<'))
  return md
}

function located(rule: InlineRule, first: string): InlineRule {
  return (state, silent) => {
    const start = state.pos
    if (state.src[start] !== first || (first !== '<' && !hasBracketAfter(state))) return false
    const index = state.tokens.length + (state.pending ? 1 : 0)
    if (!rule(state, silent)) return false
    if (silent) return true
    const notes = notesOf(state.tokens[index]!)
    notes.start = start
    notes.end = state.pos
    if (notes.label) pageIn(state).references.set(notes.label, first === '!' ? 'image' : 'link')
    else if (first !== '<') notes.destination = findDestination(state, first === '!' ? start + 1 : start)
    return true
  }
}

/** Spares markdown-it the search, from each of a run of opening brackets, for one that closes. */
function hasBracketAfter(state: StateInline & { lastBracket?: number }): boolean {
  return (state.lastBracket ??= state.src.lastIndexOf(']')) > state.pos
}

function findDestination(state: StateInline, labelStart: number): { start: number; end: number } {
  const { helpers } = state.md
  let start = helpers.parseLinkLabel(state, labelStart) + ']('.length
  while (' \t\n'.includes(state.src[start] ?? ')')) start++
  return { start, end: Math.max(start, helpers.parseLinkDestination(state.src, start, state.pos).pos) }
}
