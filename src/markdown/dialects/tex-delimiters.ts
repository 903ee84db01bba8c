import type { OptionalSyntax } from '../../config/optional-syntax.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  type InlineRule,
  INTERRUPTS,
  lineText,
  pushBlock,
  pushInline,
  startsWith,
} from '../parser/rules.js'
import { matchHere } from '../parser/spans.js'

const MAX_LINES = 200

const SPELLINGS = {
  // In text, `\[a\]` is a pair of escaped brackets.
  plain: { slash: '\\', inText: /\\\(((?:\\[^()]|[^\\]){1,2000})\\\)/y, tex: (written: string): string => written },
  escaped: {
    slash: '\\\\',
    inText: /\\\\\(([^]{1,2000}?)\\\\\)|\\\\\[([^]{1,2000}?)\\\\\]/y,
    tex: (written: string): string => written.replace(/\\([!-/:-@[-`{-~])/g, '$1'),
  },
}

/** MathJax's `\(x\)`, `\[x\]` and `\begin{align}`. */
export function texDelimiters(spelling: NonNullable<OptionalSyntax['texDelimiters']>): Dialect {
  const { slash, inText, tex } = SPELLINGS[spelling]

  const inline: InlineRule = (state, silent) => {
    const [written, inLine, displayed] = (state.src[state.pos] === '\\' && matchHere(state, inText)) || []
    if (!written) return false
    const value = tex(inLine ?? displayed!).trim()
    return pushInline(state, silent, { type: 'inlineMath', value, display: !inLine }, state.pos + written.length)
  }

  const block: BlockRule = (state, line, endLine, silent) => {
    if (!startsWith(state, line, '\\')) return false
    const first = lineText(state, line)
    const environment = /^\\begin(\{[a-z]+\*?\})/.exec(first)?.[1]
    if (!environment && !first.startsWith(`${slash}[`)) return false
    const closer = environment ? `\\end${environment}` : `${slash}]`
    const lines: string[] = []
    for (let next = line; next < Math.min(endLine, line + MAX_LINES); next++) {
      if (state.isEmpty(next) || indentOf(state, next) < 0) break
      const text = lineText(state, next).trimEnd()
      lines.push(text)
      if (!text.includes(closer)) continue
      if (text.indexOf(closer) < text.length - closer.length) break
      const written = environment ? lines.join('\n') : lines.join('\n').slice(closer.length, -closer.length)
      return silent || pushBlock(state, { type: 'math', value: tex(written).trim() }, line, next + 1)
    }
    return false
  }

  return {
    rules(md) {
      md.inline.ruler.before('escape', 'tex', inline)
      md.block.ruler.before('fence', 'tex', block, INTERRUPTS)
    },
  }
}
