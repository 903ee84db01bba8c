import type { StateBlock, StateInline } from 'markdown-it'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineStart,
  lineText,
  parseIndented,
  pushInline,
  pushParent,
  startsWith,
} from '../parser/rules.js'

const LABEL = /^\[\^([^\s[\]]{1,999})\]/

function definedIn(state: StateBlock | StateInline): Set<string> {
  return (state.env.footnotes ??= new Set()) as Set<string>
}

const definition: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '[')) return false
  const written = lineText(state, line)
  const [opening, label] = LABEL.exec(written) ?? []
  if (!opening || !label || written[opening.length] !== ':') return false
  if (silent) return true
  const identifier = label.toLowerCase()
  definedIn(state).add(identifier)
  return pushParent(state, { type: 'footnoteDefinition', identifier, label, children: [] }, line, () =>
    parseIndented(state, line, endLine, state.blkIndent + 4, lineStart(state, line) + opening.length + 1),
  )
}

const reference: InlineRule = (state, silent) => {
  // A link's text may hold one, which markdown-it allows only of what it passes over as plain brackets.
  if (silent || !state.src.startsWith('[^', state.pos)) return false
  const [written, label] = LABEL.exec(state.src.slice(state.pos, state.posMax)) ?? []
  if (!written || !label || !definedIn(state).has(label.toLowerCase())) return false
  const node = { type: 'footnoteReference', identifier: label.toLowerCase(), label } as const
  return pushInline(state, silent, node, state.pos + written.length)
}

/** `[^label]`, and `[^label]: text` */
export const footnotes: Dialect = {
  rules(md) {
    md.block.ruler.before('reference', 'footnote', definition, INTERRUPTS)
    md.inline.ruler.before('link', 'footnote', reference)
  },
}
