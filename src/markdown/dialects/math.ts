import {
  type BlockRule,
  type Dialect,
  indentOf,
  type InlineRule,
  INTERRUPTS,
  lineStart,
  lineText,
  pageIn,
  pushBlock,
  pushInline,
  startsWith,
} from '../parser/rules.js'

const QUOTED = /\$`([^`]+)`\$/y
const DOUBLE = /\$\$((?:\\[^]|[^\\$`])+)\$\$/y
/**
 * It hugs its dollars and is no part of a word, which tells it from prices and from a shell's variables. It never
 * reaches out of an element: `<span>$</span>` is GitHub's way to write a plain dollar.
 */
const SINGLE = /(?<![\w$])\$(?![\s$"',.;:)\]])((?:\\.|(?!<\/[a-z])[^\\$`\n])+)(?<!\s)\$(?![\w$({])/y
const PRICE = /^\d[\d.,]*[a-z]?(?: [a-z]{2,}\b|[、。，]|\]\()/i

const inline: InlineRule = (state, silent) => {
  if (state.src[state.pos] !== '$') return false
  for (const pattern of [QUOTED, DOUBLE, SINGLE]) {
    pattern.lastIndex = state.pos
    const value = pattern.exec(state.src)?.[1]?.trim()
    if (!value || pattern.lastIndex > state.posMax) continue
    // As in "$$ or $$$", on a menu.
    if (pattern === DOUBLE ? /^(?:[a-z]{2,}[ ,]*|,)$/.test(value) : pattern === SINGLE && PRICE.test(value)) continue
    return pushInline(state, silent, { type: 'inlineMath', value, display: pattern === DOUBLE }, pattern.lastIndex)
  }
  return false
}

const block: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '$') || !lineText(state, line).startsWith('$$')) return false
  const end = state.src.indexOf('$$', lineStart(state, line) + 2)
  const last = pageIn(state).source.lineAt(end)
  if (end < 0 || last >= endLine || state.skipSpaces(end + 2) < state.eMarks[last]!) return false
  const lines = Array.from({ length: last - line + 1 }, (_, index) => lineText(state, line + index).trimEnd())
  const isFenced = lines[0] === '$$' && lines.at(-1) === '$$'
  const breaksOff = (text: string, index: number): boolean =>
    text === '' ? !isFenced : text.startsWith('```') || (index > 0 && indentOf(state, line + index) < 0)
  const value = lines.join('\n').slice(2, -2).trim()
  if (!value || lines.some(breaksOff)) return false
  return silent || pushBlock(state, { type: 'math', value }, line, last + 1)
}

/** Math as GitHub finds it: `$x$`, `` $`x`$ ``, `$$x$$` and fences marked `math`. */
export const math: Dialect = {
  rules(md) {
    md.inline.ruler.before('escape', 'math', inline)
    md.block.ruler.before('fence', 'math', block, INTERRUPTS)
  },
  reshape({ children }) {
    for (const child of children) {
      if (child.type === 'code' && child.lang === 'math') Object.assign(child, { type: 'math' })
    }
  },
}
