import { text } from '../nodes.js'
import { type Dialect, type InlineRule, pushInline } from '../parser/rules.js'
import { inlineElement, spanRule } from '../parser/spans.js'

const KEYS = /(?<![\w+])\+\+([a-z\d][a-z\d-]{0,20}(?:\+[a-z\d][a-z\d-]{0,20}){0,5})\+\+(?![\w+])/iy
const MARK = /(?<![\w=])==(?![\s=])([^=`\n]{1,500})(?<!\s)==(?![\w=])/y

const keys: InlineRule = (state, silent) => {
  KEYS.lastIndex = state.pos
  const names = state.src[state.pos] === '+' && KEYS.exec(state.src)?.[1]
  if (!names || KEYS.lastIndex > state.posMax) return false
  const children = names.split('+').flatMap((name) => {
    const label = name.replaceAll('-', ' ').replace(/\b[a-z]/g, (letter) => letter.toUpperCase())
    return [text('+'), inlineElement('kbd', [text(label)])]
  })
  return pushInline(state, silent, { type: 'group', inline: true, children: children.slice(1) }, KEYS.lastIndex)
}

/** MkDocs' `++ctrl+c++` and `==marked text==`, where they stand apart from words. */
export const keysAndMarks: Dialect = {
  rules(md) {
    md.inline.ruler.push('keys', keys)
    md.inline.ruler.push('mark', spanRule('==', MARK, 'mark'))
  },
}
