import type { Dialect, InlineRule } from '../parser/rules.js'
import { spanRule } from '../parser/spans.js'

const INSERTED = /(?<![\w^])\^\^(?![\s^])[^^]{1,1000}(?<!\s)\^\^(?![\w^])/y
/** Not the caret of a footnote. */
const SUPERSCRIPT = /(?<![[^])\^(?:\\ |[^\s^`\\]){1,200}\^(?!\^)/y
const SUBSCRIPT = /(?<!~)~(?:\\ |[^\s~`\\]){1,200}~(?!~)/y

/** Within these two, a space needs a backslash. */
function script(mark: string, pattern: RegExp, name: string): InlineRule {
  const span = spanRule(mark, pattern, name)
  return (state, silent) => {
    const first = state.tokens.length
    if (!span(state, silent)) return false
    for (const token of state.tokens.slice(first)) token.content = token.content.replaceAll('\\', '')
    return true
  }
}

/** `^^inserted^^` and `x^2^` */
export const carets: Dialect = {
  rules(md) {
    md.inline.ruler.push('inserted', spanRule('^^', INSERTED, 'ins'))
    md.inline.ruler.push('superscript', script('^', SUPERSCRIPT, 'sup'))
  },
}

/** `H~2~O` */
export const subscripts: Dialect = {
  rules(md) {
    md.inline.ruler.before('strikethrough', 'subscript', script('~', SUBSCRIPT, 'sub'))
  },
}
