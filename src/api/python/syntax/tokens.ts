import { matchFrom } from '../../../formats/match-from.js'
import { endOfString, STRING_START } from './strings.js'

export interface PythonToken {
  kind: 'name' | 'keyword' | 'number' | 'string' | 'operator'
  text: string
  line: number
  /** Whether white space comes before it. */
  isSpaced: boolean
}

/** A statement's tokens, over as many lines of the file as its brackets and strings take. */
export interface LogicalLine {
  tokens: PythonToken[]
  indent: number
  endLine: number
  /** Why it is not Python. */
  fault?: string
}

const KEYWORDS = new Set(
  (
    'False None True and as assert async await break class continue def del elif else except finally for from global ' +
    'if import in is lambda nonlocal not or pass raise return try while with yield'
  ).split(' '),
)
const SPACE = /[ \t\f]+|\\\n|#[^\n]*/y
const TOKEN =
  /([\p{ID_Start}_]\p{ID_Continue}*)|(0[xob][\da-f_]+|(?:\d[\d_]*\.?[\d_]*|\.\d[\d_]*)(?:e[+-]?\d+)?j?)|(->|\.\.\.|(?:\*\*|\/\/|<<|>>|[-+*/%&|^@<>=:])=?|!=|[()[\]{},;.~])|[^]/iuy
/** No bracket can hold these, so one that is still open was never closed. */
const DEFINITION = /[ \t]*(?:async +)?(?:def|class) /y
const CLOSERS = new Map(Object.entries({ '(': ')', '[': ']', '{': '}' }))

/** Splits source into statements. After one that is faulty, it goes on with the next. */
export function* logicalLines(text: string): Generator<LogicalLine> {
  let [at, line] = [0, 1]
  while (at < text.length) {
    const indent = widthOf(matchFrom(/[ \t\f]*/y, text, at)![0])
    const tokens: PythonToken[] = []
    const open: string[] = []
    let fault: string | undefined
    let isSpaced = false
    while (at < text.length && !(text[at] === '\n' && (open.length === 0 || matchFrom(DEFINITION, text, at + 1)))) {
      const space = text[at] === '\n' ? '\n' : matchFrom(SPACE, text, at)?.[0]
      const token = space ? undefined : readToken(text, at)
      const written = space ?? token!.text
      if (token) {
        fault ??= token.fault ?? trackBracket(written, open)
        tokens.push({ kind: token.kind, text: written, line, isSpaced })
      }
      isSpaced = !token
      at += written.length
      for (let end = written.indexOf('\n'); end >= 0; end = written.indexOf('\n', end + 1)) line++
      if (fault) open.length = 0
    }
    if (open.length > 0) fault = `"${open.at(-1)}" is never closed`
    if (tokens.length > 0) yield { tokens, indent, endLine: line, fault }
    at++
    line++
  }
}

function readToken(text: string, at: number): Pick<PythonToken, 'kind' | 'text'> & { fault?: string } {
  const quote = matchFrom(STRING_START, text, at)?.[2]
  if (quote) {
    const end = endOfString(text, at)
    if (end !== undefined) return { kind: 'string', text: text.slice(at, end) }
    const rest = quote.length === 1 ? matchFrom(/[^\n]*/y, text, at)![0] : text.slice(at)
    return { kind: 'operator', text: rest, fault: 'a string is never closed' }
  }
  const [written, name, number, operator] = matchFrom(TOKEN, text, at)!
  if (name) return { kind: KEYWORDS.has(name) ? 'keyword' : 'name', text: name }
  if (number) return { kind: 'number', text: number }
  return { kind: 'operator', text: written, fault: operator ? undefined : `"${written}" has no meaning here` }
}

function trackBracket(token: string, open: string[]): string | undefined {
  if (CLOSERS.has(token)) open.push(token)
  else if (token.length === 1 && ')]}'.includes(token) && CLOSERS.get(open.pop() ?? '') !== token) {
    return `"${token}" has no matching opening bracket`
  }
  return undefined
}

function widthOf(indentation: string): number {
  let width = 0
  for (const space of indentation) width = space === '\t' ? width + 8 - (width % 8) : space === ' ' ? width + 1 : 0
  return width
}
