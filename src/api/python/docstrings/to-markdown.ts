import { fenceFor, FenceTracker, withoutCodeSpans } from '../../../markdown/fences.js'
import { dedent, type Line, trimLines } from '../../../markdown/lines.js'
import { lastName } from '../syntax/expressions.js'
import { endOfBlock, indentOf } from './sections.js'

/** The full name of what a name in a docstring means, if the site has an entry for it. */
export type Qualify = (name: string) => string | undefined

const DIRECTIVE = /^ *\.\. ([\w-]+):: *(.*)$/
const CODE = /^(?:code|code-block|sourcecode|doctest|testcode|math)$/
const VERSION_TITLES = new Map(
  Object.entries({ versionadded: 'Added in', versionchanged: 'Changed in', deprecated: 'Deprecated since' }),
)
const CALLOUT = /^(?:note|warning|tip|hint|important|caution|danger|attention|error|seealso|todo|admonition)$/
const DOCTEST = /^ *>>>(?: |$)/
/** Such a table is shown as it is drawn. */
const TABLE_EDGE = /^ *(?:=+(?: +=+)+|(?:\+-+)+\+) *$/
const ROLE = /(?::py)?:([a-z]+):`([^`]{1,300})`/g
const HYPERLINK = /`([^`<]{1,300}) <(https?:[^`>\s]{1,1000})>`__?/g
const REFERENCE = /\[(`[^`]{1,200}`|[^[\]`]{1,200})\]\[([\w.]{0,200})\]/g
const UNDERLINE = /^(?:={3,}|-{3,}) *$/
/** A URL that was wrapped to keep the source's lines short. */
const URL_START = /\]\(https?:[^\s()]{0,1000}$/
const URL_END = /^ *[^\s()]+\)/
const MAX_NESTING = 10

/** A docstring's text as Markdown: doctests are fenced, and the common forms of reStructuredText are converted. */
export function toMarkdown(lines: Line[], qualify: Qualify, depth = 0): Line[] {
  const result: Line[] = []
  const fences = new FenceTracker()
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!
    if (fences.read(line.text) !== 'prose') {
      result.push(line)
      continue
    }
    const add = (block: (Line | string)[], end: number): void => {
      const indent = ' '.repeat(indentOf(line))
      for (const one of ['', ...block, '']) {
        result.push(typeof one === 'string' ? { ...line, text: indent + one } : { ...one, text: indent + one.text })
      }
      at = end - 1
    }
    const [, directive = '', argument = ''] = DIRECTIVE.exec(line.text) ?? []
    const isLiteral = !directive && /(?:^|[^:])::$/.test(line.text) && indentOf(lines[at + 1]) < 0
    const end = directive || isLiteral ? endOfBlock(lines, at) : at + 1
    const body = trimLines(dedent(lines.slice(at + 1, end)))
    const version = VERSION_TITLES.get(directive)

    if (DOCTEST.test(line.text) || TABLE_EDGE.test(line.text)) {
      let last = at + 1
      while (indentOf(lines[last]) >= indentOf(line)) last++
      add(fenced(DOCTEST.test(line.text) ? 'pycon' : 'text', dedent(lines.slice(at, last))), last)
    } else if (CODE.test(directive)) {
      const code = trimLines(body.filter(({ text }) => !/^:[\w-]+:(?: |$)/.test(text)))
      const isMath = directive === 'math'
      add(fenced(isMath ? 'math' : argument || 'python', isMath ? [{ ...line, text: argument }, ...code] : code), end)
    } else if ((version || CALLOUT.test(directive)) && depth < MAX_NESTING) {
      const [, number, rest = argument] = (version && /^(\S*) *(.*)$/.exec(argument)) || []
      const inner = toMarkdown(trimLines([{ ...line, text: rest }, ...body]), qualify, depth + 1)
      const word = directive === 'deprecated' ? 'warning' : version || directive === 'admonition' ? 'note' : directive
      add(callout(word, version && `${version} ${number}`, inner), end)
    } else if (isLiteral && body.length > 0) {
      result.push({ ...line, text: inline(line.text.replace(/(^|\s)::$/, '$1').replace(/::$/, ':'), qualify) })
      add(fenced(body[0]!.text.startsWith('>>>') ? 'pycon' : 'python', body), end)
    } else if (indentOf(line) === 0 && indentOf(lines[at - 1]) < 0 && UNDERLINE.test(lines[at + 1]?.text ?? '')) {
      // As a `#` heading, it is moved below that of its entry.
      const hashes = lines[++at]!.text.startsWith('=') ? '#' : '##'
      result.push({ ...line, text: `${hashes} ${inline(line.text, qualify)}` })
    } else {
      let { text } = line
      while (URL_START.test(text) && continuesUrl(lines, at + 1)) text += lines[++at]!.text.trimStart()
      result.push({ ...line, text: inline(text, qualify) })
    }
  }
  return result
}

function continuesUrl(lines: Line[], at: number): boolean {
  const [next = '', after = ''] = lines.slice(at, at + 2).map(({ text }) => text)
  return URL_END.test(next) || (/^ *[^\s()]+$/.test(next) && URL_END.test(after))
}

export function callout(word: string, title: string | undefined, body: Line[]): (Line | string)[] {
  const indented = body.map((line) => ({ ...line, text: `    ${line.text}` }))
  return [title ? `!!! ${word} "${title}"` : `!!! ${word}`, ...indented]
}

function fenced(language: string, code: Line[]): (Line | string)[] {
  const fence = fenceFor(code.map(({ text }) => text))
  return [fence + language.replaceAll('`', ''), ...code, fence]
}

/** The target and the label of a role's `~a.b` or `label <a.b>`. */
export function readRole(written: string): { name: string; label: string } {
  const [, label, target = written] = /^(.*\S) *<(.*)>$/.exec(written) ?? []
  const name = target.replace(/^[~!.]+/, '')
  return { name: name.replace(/\(\)$/, ''), label: label ?? (target[0] === '~' ? lastName(name) : name) }
}

function inline(text: string, qualify: Qualify): string {
  const prose = withoutCodeSpans(text)
  return text
    .replace(REFERENCE, (written, label: string, name: string, at: number) => {
      const path = prose[at] === '[' && qualify(name || label.replaceAll('`', ''))
      return path ? `[${label}][${path}]` : written
    })
    .replace(HYPERLINK, '[$1]($2)')
    .replace(/^( *)\.\. \[(\w+)\] /, '$1- \\[$2\\] ')
    .replace(/ \[(\d+)\]_/g, ' \\[$1\\]')
    .replace(ROLE, (_, role: string, content: string) => {
      if (role === 'math') return `$${content}$`
      const { name, label } = readRole(content)
      if (/^(?:ref|doc|term)$/.test(role)) return label
      const path = qualify(name)
      return path ? `[\`${label}\`][${path}]` : `\`${label}\``
    })
}
