import { matchFrom } from '../../formats/match-from.js'
import { MAX_NESTING } from '../limits.js'
import { startOfRun } from '../match.js'
import { type Context, MarkupError, type Transition } from './context.js'

const SIGNIFICANT = /\/[/*]?|<!--|-->|#!|["'`{}]/g
const IN_STRING = /\\.?|["']/gs
const IN_TEMPLATE = /\\.?|`|\$\{/gs
// The slash of "</script" is about to be hidden from the browser by an escape, and does not end the expression.
const IN_REGEXP = /\\.?|<\/script|[/[\]]/gis
const KEYWORD_BEFORE_VALUE =
  /(?<![\w$#])(?:break|case|continue|delete|do|else|finally|in|instanceof|return|throw|try|typeof|void|yield)$/

export function scanJs(before: Context, text: string, at: number): Transition {
  const found = matchFrom(SIGNIFICANT, text, at)
  const context = { ...before, slash: slashAfter(text.slice(at, found?.index)) ?? before.slash }
  if (!found) return [context, text.length]
  return [afterToken(context, found[0], found.index), found.index + found[0].length]
}

function afterToken(context: Context, token: string, offset: number): Context {
  const { braces, slash } = context
  switch (token) {
    case '"':
    case "'":
      return { ...context, state: 'jsString', quote: token, slash: 'regexp' }
    case '`':
      return { ...context, state: 'jsTemplate', slash: 'regexp' }
    case '{':
      return { ...context, braces: braces && openBrace(braces, '{', offset), slash: 'regexp' }
    case '}':
      return {
        ...context,
        state: braces.endsWith('$') ? 'jsTemplate' : 'js',
        braces: braces.slice(0, -1),
        slash: 'regexp',
      }
    case '/':
      if (slash !== 'unknown') return { ...context, state: slash === 'regexp' ? 'jsRegexp' : 'js', slash: 'regexp' }
      throw new MarkupError(
        'this / divides after one branch and starts a regular expression after another',
        offset,
        'Move it into the branches, or add the missing semicolon.',
      )
    case '/*':
      return { ...context, state: 'jsBlockComment' }
    default:
      return { ...context, state: 'jsLineComment' }
  }
}

function openBrace(braces: string, brace: string, offset: number): string {
  if (braces.length < MAX_NESTING) return braces + brace
  throw new MarkupError(`JavaScript template literals are more than ${MAX_NESTING} levels deep`, offset)
}

/** What a slash after this code starts, judged by the last token. Nothing if the code is blank. */
function slashAfter(source: string): Context['slash'] | undefined {
  const code = source.trimEnd()
  const last = code.at(-1)
  if (last === undefined) return undefined
  // An even run ends in ++ or --, which follow a value.
  if (last === '+' || last === '-') return (code.length - startOfRun(last, code)) % 2 === 1 ? 'regexp' : 'division'
  if (last === '.') return /\d/.test(code.charAt(code.length - 2)) ? 'division' : 'regexp'
  return ',<>=*%&|^?!~([:;'.includes(last) || KEYWORD_BEFORE_VALUE.test(code.slice(-12)) ? 'regexp' : 'division'
}

export function scanJsString(context: Context, text: string, at: number): Transition {
  for (const [token, end] of literalTokens(IN_STRING, text, at)) {
    if (token === context.quote) return [afterLiteral(context), end]
  }
  return [context, text.length]
}

export function scanJsTemplate(context: Context, text: string, at: number): Transition {
  for (const [token, end] of literalTokens(IN_TEMPLATE, text, at)) {
    if (token === '`') return [afterLiteral(context), end]
    if (token === '${') return [{ ...context, state: 'js', braces: openBrace(context.braces, '$', end) }, end]
  }
  return [context, text.length]
}

export function scanJsRegexp(context: Context, text: string, at: number): Transition {
  let inClass = false
  for (const [token, end] of literalTokens(IN_REGEXP, text, at)) {
    if (token === '[' || token === ']') inClass = token === '['
    else if (token === '/' && !inClass) return [afterLiteral(context), end]
  }
  if (inClass) throw new MarkupError('an action cannot be inside the [ ] of a regular expression', text.length)
  return [context, text.length]
}

function afterLiteral(context: Context): Context {
  return { ...context, state: 'js', quote: '', slash: 'division' }
}

/** Each match in a literal, with its end. A backslash that ends the text would escape whatever is printed next. */
export function* literalTokens(pattern: RegExp, text: string, at: number): Generator<[token: string, end: number]> {
  for (let found = matchFrom(pattern, text, at); found; found = matchFrom(pattern, text, at)) {
    if (found[0] === '\\') {
      throw new MarkupError(
        'an action cannot follow a backslash in a string',
        found.index,
        'Write \\\\ for a backslash.',
      )
    }
    at = found.index + found[0].length
    yield [found[0], at]
  }
}
