import type { Group } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineText,
  pageIn,
  pushBlock,
  pushParent,
  startsWith,
} from '../parser/rules.js'
import { inlineElement, matchHere, pushSpan, spanRule } from '../parser/spans.js'

const MARK_LENGTH = '{++'.length
const KINDS = [
  { opening: '{++', closer: '++}', pattern: /\{\+\+[^]{1,5000}?\+\+\}/y, name: 'ins' },
  { opening: '{--', closer: '--}', pattern: /\{--[^]{1,5000}?--\}/y, name: 'del' },
  { opening: '{==', closer: '==}', pattern: /\{==[^]{1,5000}?==\}/y, name: 'mark' },
  { opening: '{>>', closer: '<<}', pattern: /\{>>[^]{1,5000}?<<\}/y, name: 'small' },
]
const SUBSTITUTION = /\{~~((?:(?!~>)[^]){0,2000})~>[^]{0,2000}?~~\}/y

const substitution: InlineRule = (state, silent) => {
  const [written, old = ''] = (!silent && state.src[state.pos] === '{' && matchHere(state, SUBSTITUTION)) || []
  if (!written) return false
  const [start, end] = [state.pos + MARK_LENGTH, state.pos + written.length]
  pushSpan(state, inlineElement('del', [], 'critic'), start, start + old.length)
  pushSpan(state, inlineElement('ins', [], 'critic'), start + old.length + '~>'.length, end - MARK_LENGTH)
  state.pos = end
  return true
}

/** Marks on lines of their own stand around blocks. */
const edge: BlockRule = (state, line, _endLine, silent) => {
  if (!['{', '+', '-', '=', '<'].some((first) => startsWith(state, line, first))) return false
  const text = lineText(state, line).trimEnd()
  const kind = KINDS.find(({ opening, closer }) => text === opening || text === closer)
  if (!kind || silent) return kind !== undefined
  pageIn(state).uses.add('pairs')
  if (text === kind.closer) return pushBlock(state, { type: 'closer', key: text, text }, line)
  const hProperties = { className: ['critic', `critic-${kind.name}`] }
  const node: Group = { type: 'group', children: [], data: { hProperties, opens: { text, closer: kind.closer } } }
  return pushParent(state, node, line, () => {})
}

/** `{++added++}`, `{--removed--}`, `{~~old~>new~~}`, `{==marked==}` and `{>>a comment<<}` */
export const criticMarkup: Dialect = {
  rules(md) {
    md.block.ruler.before('fence', 'critic_edge', edge, INTERRUPTS)
    md.inline.ruler.after('text', 'critic_substitution', substitution)
    for (const { opening, pattern, name } of KINDS) {
      md.inline.ruler.after('text', `critic_${name}`, spanRule(opening, pattern, name, 'critic'))
    }
  },
}
