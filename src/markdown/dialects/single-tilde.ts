import type { StateInline } from 'markdown-it'
import type { Dialect, InlineRule } from '../parser/rules.js'

/** markdown-it pairs delimiters that have the same marker. No character has this one, so `~` never closes `~~`. */
const MARKER = -1

const tilde: InlineRule = (state, silent) => {
  if (silent || state.src[state.pos] !== '~') return false
  const { can_open: open, can_close } = state.scanDelims(state.pos, false)
  // As with `_`, none counts within a word, since `1~5 or 7~9` are ranges. Nor does a path's close, in `"~/a"`.
  const close = can_close && state.src[state.pos + 1] !== '/'
  state.pos++
  state.push('text', '', 0).content = '~'
  state.delimiters.push({ marker: MARKER, length: 0, token: state.tokens.length - 1, end: -1, open, close })
  return true
}

function strike({ tokens, delimiters }: StateInline, list = delimiters): void {
  for (const { marker, token, end } of list) {
    if (marker !== MARKER || end < 0) continue
    Object.assign(tokens[token]!, { type: 's_open', nesting: 1, content: '' })
    Object.assign(tokens[list[end]!.token]!, { type: 's_close', nesting: -1, content: '' })
  }
}

/** GitHub's `~strikethrough~`. */
export const singleTilde: Dialect = {
  rules(md) {
    md.inline.ruler.after('strikethrough', 'tilde', tilde)
    md.inline.ruler2.after('strikethrough', 'tilde', (state) => {
      strike(state)
      for (const inLink of state.tokens_meta) if (inLink) strike(state, inLink.delimiters)
    })
  },
}
