import { FenceTracker, withoutCodeSpans } from '../fences.js'
import type { Dialect } from '../parser/rules.js'
import { spanRule } from '../parser/spans.js'
import { SourceText } from '../source.js'

const URL_WITH_SPACES = /[^\s()<"'][^()\n"]{0,500}?(?= *(?:"[^"\n]*" *|'[^'\n]*' *)?\))/y
/** `**Note: **text`, `**Note:**text` and `**text **`, but not `**args and **kwargs`. */
const LOOSE_STRONG = /(?<!\S)\*\*(?![\s*])[^*`\n]{1,200}?(?:[:.!?)] ?\*\*(?=\w)| \*\*(?![\w*]))/y
const DELIMITER_ROW = /^(?=.*\|)(?=.*-)[ \t>|:-]+$/

function escapeBarsInCode(row: string): string {
  const prose = withoutCodeSpans(row)
  return row.replace(/(?<!\\)\|/g, (bar, at: number) => (prose[at] === bar ? bar : '\\|'))
}

/** A bar within a code span does not end a table's cell. */
function withTablesEscaped(text: string): string {
  const lines = text.split('\n')
  const fences = new FenceTracker()
  let isInTable = false
  return lines
    .map((line, index) => {
      if (fences.read(line) !== 'prose' || !line.includes('|')) isInTable = false
      else isInTable ||= DELIMITER_ROW.test(lines[index + 1]?.slice(0, 2000) ?? '')
      return isInTable ? escapeBarsInCode(line) : line
    })
    .join('\n')
}

/** Python-Markdown allows spaces in a link's URL and bars in a table's code, and strikes nothing out between single tildes. */
export const pythonInline: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes('|') && text.includes('`')) page.source = new SourceText(withTablesEscaped(text), origin)
  },
  rules({ helpers, inline }) {
    inline.ruler.disable('tilde')
    inline.ruler.before('emphasis', 'loose_strong', spanRule('**', LOOSE_STRONG, 'strong'))
    const parse = helpers.parseLinkDestination
    helpers.parseLinkDestination = (text, start, max) => {
      const strict = parse(text, start, max)
      URL_WITH_SPACES.lastIndex = start
      const url = text[strict.pos] === ' ' && text[start - 1] === '(' && URL_WITH_SPACES.exec(text)?.[0]
      return url && start + url.length > strict.pos ? { ok: true, pos: start + url.length, str: url } : strict
    }
  },
}
