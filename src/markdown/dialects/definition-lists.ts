import type { StateBlock } from 'markdown-it'
import type { RootContent } from 'mdast'
import type { DefinitionList } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  lineStart,
  parseIndented,
  pushParent,
  pushText,
  startsWith,
} from '../parser/rules.js'

const details: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, ':')) return false
  const marker = lineStart(state, line)
  const start = state.skipSpaces(marker + 1)
  if (start === marker + 1 || start >= state.eMarks[line]!) return false
  if (silent) return state.parentType === 'paragraph' && (indentOf(state, line) >= 0 || state.env.inDetails === true)
  const last = state.tokens.at(-1)
  if (last?.type === 'paragraph_close') replaceParagraphWithTerms(state)
  else if (!last || last !== state.env.lastDetails) return false

  const indent = state.sCount[line]! + (state.src[marker + 1] === '\t' ? 4 : Math.min(start - marker, 4))
  const { inDetails } = state.env
  state.env.inDetails = true
  pushParent(state, { type: 'definitionDetails', children: [] }, line, () =>
    parseIndented(state, line, endLine, indent, start),
  )
  Object.assign(state.env, { inDetails, lastDetails: state.tokens.at(-1) })
  return true
}

function replaceParagraphWithTerms(state: StateBlock): void {
  const { content, map } = state.tokens.splice(-3)[1]!
  content.split('\n').forEach((term, index) => {
    const line = map![0] + index
    pushParent(state, { type: 'definitionTerm', children: [] }, line, () => pushText(state, term.trim(), line))
  })
}

/** A term on one line, then `: its definition`. */
export const definitionLists: Dialect = {
  rules(md) {
    md.block.ruler.before('lheading', 'definition_details', details, { alt: ['paragraph'] })
  },
  reshape(parent) {
    if (!parent.children.some(({ type }) => type === 'definitionDetails')) return
    let list: DefinitionList | undefined
    parent.children = parent.children.flatMap((child): RootContent | RootContent[] => {
      if (child.type !== 'definitionTerm' && child.type !== 'definitionDetails') {
        list = undefined
        return child
      }
      if (!list) return (list = { type: 'definitionList', children: [child], position: child.position })
      list.children.push(child)
      return []
    })
  },
}
