import { FenceTracker, withoutCodeSpans } from '../fences.js'
import { type Dialect, type InlineRule, pageIn } from '../parser/rules.js'
import { matchHere, pushSpan, spanRule } from '../parser/spans.js'
import { SourceText } from '../source.js'

const URL_WITH_SPACES = /[^\s()<"'][^()\n"]{0,500}?(?= *(?:"[^"\n]*" *|'[^'\n]*' *)?\))/y
/** `**Note: **text`, `**Note:**text` and `**text **`, but not `**args and **kwargs`. */
const LOOSE_STRONG = /(?<!\S)\*\*(?![\s*])[^*`\n]{1,200}?(?:[:.!?)] ?\*\*(?=\w)| \*\*(?![\w*]))/y
/** The box of a task is no link's text. */
const SPACED_REFERENCE = /\[([^[\]]{2,500})\]\s\[([^[\]]{1,500})\](?![[(])/y
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[ \t>|:-]+$/

/** `[text] [label]`, where only the label is defined. */
const spacedReference: InlineRule = (state, silent) => {
  const isPossible = !silent && state.linkLevel === 0 && state.src[state.pos] === '['
  const [written, words = '', label = ''] = (isPossible && matchHere(state, SPACED_REFERENCE)) || []
  if (!written) return false
  const [own = '', key = ''] = [words, label].map(state.md.utils.normalizeReference)
  if (state.env.references?.[own] || !state.env.references?.[key]) return false
  const start = state.pos
  pageIn(state).references.set(key, 'link')
  state.linkLevel++
  pushSpan(
    state,
    { type: 'linkReference', identifier: key.toLowerCase(), label, referenceType: 'full', children: [] },
    start + 1,
    start + 1 + words.length,
  )
  state.linkLevel--
  state.pos = start + written.length
  return true
}

function escapeBarsInCode(row: string): string {
  const prose = withoutCodeSpans(row)
  return row.replace(/(?<!\\)\|/g, (bar, at: number) => (prose[at] === bar ? bar : '\\|'))
}

/** A bar within a code span does not end a table's cell, and the dashes below its head may have gaps. */
function withTablesEscaped(text: string): string {
  const lines = text.split('\n')
  const fences = new FenceTracker()
  let isInTable = false
  return lines
    .map((line, index) => {
      if (fences.read(line) !== 'prose' || !line.includes('|')) isInTable = false
      else isInTable ||= DELIMITER_ROW.test(lines[index + 1]?.slice(0, 2000) ?? '')
      if (!isInTable) return line
      return DELIMITER_ROW.test(line.slice(0, 2000))
        ? line.replace(/- +-(?=[^|]*\|)/, (gap) => '-'.repeat(gap.length))
        : escapeBarsInCode(line)
    })
    .join('\n')
}

/** Python-Markdown allows spaces in a link's URL or before its label, and bars in a table's code, and strikes nothing out between single tildes. */
export const pythonInline: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes('|')) page.source = new SourceText(withTablesEscaped(text), origin)
  },
  rules({ helpers, inline }) {
    inline.ruler.disable('tilde')
    inline.ruler.before('emphasis', 'loose_strong', spanRule('**', LOOSE_STRONG, 'strong'))
    inline.ruler.before('link', 'spaced_reference', spacedReference)
    const parse = helpers.parseLinkDestination
    helpers.parseLinkDestination = (text, start, max) => {
      const strict = parse(text, start, max)
      URL_WITH_SPACES.lastIndex = start
      const url = text[strict.pos] === ' ' && text[start - 1] === '(' && URL_WITH_SPACES.exec(text)?.[0]
      return url && start + url.length > strict.pos ? { ok: true, pos: start + url.length, str: url } : strict
    }
  },
}
