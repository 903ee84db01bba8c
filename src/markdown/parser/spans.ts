import type { StateInline } from 'markdown-it'
import type { RootContent } from 'mdast'
import type { InlineRule } from './rules.js'

export function inlineElement(hName: string, children: RootContent[] = [], className?: string): RootContent {
  const data = className ? { hName, hProperties: { className: [className] } } : { hName }
  return { type: 'group', inline: true, children, data }
}

/** What a sticky pattern matches at the parser's position, if that ends within the text at hand. */
export function matchHere(state: StateInline, pattern: RegExp): RegExpExecArray | undefined {
  pattern.lastIndex = state.pos
  const match = pattern.exec(state.src)
  return match && pattern.lastIndex <= state.posMax ? match : undefined
}

/** Adds a node whose children are the Markdown from `start` to `end`. The caller moves the position on. */
export function pushSpan(state: StateInline, node: RootContent, start: number, end: number): void {
  const { posMax } = state
  state.push('node', '', 1).meta = { node }
  Object.assign(state, { pos: start, posMax: end })
  state.md.inline.tokenize(state)
  state.push('node_close', '', -1)
  state.posMax = posMax
}

/** A rule for an element around Markdown. `pattern` matches all of it, and starts and ends with `mark`'s length. */
export function spanRule(mark: string, pattern: RegExp, name: string, className?: string): InlineRule {
  return (state, silent) => {
    const match = !silent && state.src[state.pos] === mark[0] && matchHere(state, pattern)
    if (!match) return false
    const end = state.pos + match[0].length
    pushSpan(state, inlineElement(name, [], className), state.pos + mark.length, end - mark.length)
    state.pos = end
    return true
  }
}
