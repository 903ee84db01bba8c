import { text } from '../nodes.js'
import { type Dialect, type InlineRule, pushInline } from '../parser/rules.js'
import { inlineElement, matchHere } from '../parser/spans.js'

const BAR = /\[=+ ?(\d[\d.]{0,9})(?:%| ?\/ ?(\d[\d.]{0,9}))(?: +(["'])(.{0,200}?)\3)? ?\]/y

const bar: InlineRule = (state, silent) => {
  const [written, value, max = '100', , label = ''] = (state.src[state.pos] === '[' && matchHere(state, BAR)) || []
  if (!written) return false
  const progress = inlineElement('progress')
  progress.data = { ...progress.data, hProperties: { value, max } }
  return pushInline(state, silent, inlineElement('label', [text(label), progress]), state.pos + written.length)
}

/** `[=80% "Label"]` and `[=4/5]` */
export const progressBars: Dialect = {
  rules(md) {
    md.inline.ruler.before('link', 'progress_bar', bar)
  },
}
