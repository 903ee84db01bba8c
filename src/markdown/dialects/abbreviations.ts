import type { RootContent, Text } from 'mdast'
import { childrenOf, eachNode } from '../nodes.js'
import { type BlockRule, type Dialect, INTERRUPTS, lineText, pageIn, startsWith } from '../parser/rules.js'

const WORD = /[\p{L}\p{N}_]+|[^]/gu
const MOST_WORDS = 9

const definition: BlockRule = (state, line, _endLine, silent) => {
  if (!startsWith(state, line, '*')) return false
  const [, term, meaning] = /^\*\[([^[\]]{1,100})\] ?:([^\uFDD0]{0,500})$/.exec(lineText(state, line)) ?? []
  if (!term || /\*\s*$/.test(meaning!)) return false
  if (silent) return true
  pageIn(state).abbreviations.set(term.trim(), meaning!.trim())
  state.line = line + 1
  return true
}

function explain(node: Text, meanings: Map<string, string>, firstWords: Set<string | undefined>): RootContent[] {
  const words = node.value.match(WORD) ?? []
  const result: RootContent[] = []
  let done = 0
  for (let index = 0; index < words.length; index++) {
    for (let count = firstWords.has(words[index]) ? MOST_WORDS : 0; count > 0; count--) {
      const value = words.slice(index, index + count).join('')
      const title = meanings.get(value)
      if (!title) continue
      const data = { hName: 'abbr', hProperties: { title } }
      result.push({ ...node, value: words.slice(done, index).join('') }, { ...node, value, data })
      done = index + count
      index = done - 1
      break
    }
  }
  return [...result, { ...node, value: words.slice(done).join('') }]
}

/** `*[HTML]: Hypertext Markup Language`, which explains the term wherever the page uses it. */
export const abbreviations: Dialect = {
  rules(md) {
    md.block.ruler.before('reference', 'abbreviation', definition, INTERRUPTS)
  },
  finish(root, { abbreviations: meanings }) {
    if (meanings.size === 0) return
    const firstWords = new Set([...meanings.keys()].map((term) => term.match(WORD)?.[0]))
    eachNode(root, (node) => {
      if (!('children' in node)) return
      node.children = childrenOf(node).flatMap((child) =>
        child.type === 'text' ? explain(child, meanings, firstWords) : child,
      )
    })
  },
}
