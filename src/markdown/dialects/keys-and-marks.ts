import type { RootContent } from 'mdast'
import { text } from '../nodes.js'
import { type Dialect, type InlineRule, pushInline } from '../parser/rules.js'

const KEYS = /(?<![\w+])\+\+([a-z\d][a-z\d-]{0,20}(?:\+[a-z\d][a-z\d-]{0,20}){0,5})\+\+(?![\w+])/iy
const MARK = /(?<![\w=])==(?![\s=])([^=`\n]{1,500})(?<!\s)==(?![\w=])/y

function element(hName: string, children: RootContent[] = []): RootContent {
  return { type: 'group', inline: true, children, data: { hName } }
}

const keys: InlineRule = (state, silent) => {
  KEYS.lastIndex = state.pos
  const names = state.src[state.pos] === '+' && KEYS.exec(state.src)?.[1]
  if (!names || KEYS.lastIndex > state.posMax) return false
  const children = names.split('+').flatMap((name) => {
    const label = name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
    return [text('+'), element('kbd', [text(label)])]
  })
  return pushInline(state, silent, { type: 'group', inline: true, children: children.slice(1) }, KEYS.lastIndex)
}

const mark: InlineRule = (state, silent) => {
  MARK.lastIndex = state.pos
  if (silent || state.src[state.pos] !== '=' || !MARK.test(state.src) || MARK.lastIndex > state.posMax) return false
  const [end, posMax] = [MARK.lastIndex, state.posMax]
  state.push('node', '', 1).meta = { node: element('mark') }
  Object.assign(state, { pos: state.pos + 2, posMax: end - 2 })
  state.md.inline.tokenize(state)
  state.push('node_close', '', -1)
  Object.assign(state, { pos: end, posMax })
  return true
}

/** MkDocs' `++ctrl+c++` and `==marked text==`, where they stand apart from words. */
export const keysAndMarks: Dialect = {
  rules(md) {
    md.inline.ruler.push('keys', keys)
    md.inline.ruler.push('mark', mark)
  },
}
