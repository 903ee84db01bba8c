import { decodeHTML } from 'entities/decode'
import { matchFrom } from '../../formats/match-from.js'
import { excerpt } from '../faults.js'
import { isScriptType } from './attributes.js'
import { type Context, isComment, MarkupError, type State, type Transition, TEXT } from './context.js'
import { scanCss, scanCssString } from './scan-css.js'
import * as html from './scan-html.js'
import { scanJs, scanJsRegexp, scanJsString, scanJsTemplate } from './scan-js.js'
import { scanMetaContent, scanMetaUrl, scanUrl } from './scan-url.js'

type Scanner = (context: Context, text: string, at: number) => Transition

const toTheEnd: Scanner = (context, text) => [context, text.length]

/** The line break that ends a line comment is not a part of it, so its pattern matches nothing. */
function commentEndingAt(end: RegExp, state: State): Scanner {
  return (context, text, at) => {
    const found = matchFrom(end, text, at)
    return found ? [{ ...context, state }, found.index + found[0].length] : [context, text.length]
  }
}

/** Each reads on to the next change of state. */
export const SCANNERS: Record<State, Scanner> = {
  text: html.scanText,
  rcdata: toTheEnd,
  htmlComment: html.scanHtmlComment,
  tag: html.scanTag,
  attributeName: html.scanAttributeName,
  afterName: html.scanAfterName,
  beforeValue: html.scanBeforeValue,
  value: toTheEnd,
  url: scanUrl,
  srcset: scanUrl,
  metaContent: scanMetaContent,
  metaUrl: scanMetaUrl,
  js: scanJs,
  jsString: scanJsString,
  jsTemplate: scanJsTemplate,
  jsRegexp: scanJsRegexp,
  jsBlockComment: commentEndingAt(/\*\//g, 'js'),
  jsLineComment: commentEndingAt(/(?=[\n\r\u2028\u2029])/g, 'js'),
  css: scanCss,
  cssString: scanCssString,
  cssUrl: scanCssString,
  cssBlockComment: commentEndingAt(/\*\//g, 'css'),
  cssLineComment: commentEndingAt(/(?=[\n\f\r])/g, 'css'),
}

/** A stretch of a template's text that is read in one context. */
export interface TextSpan {
  start: number
  end: number
  before: Context
  after: Context
}

export function isJsLiteral({ state }: Context): boolean {
  return state === 'jsString' || state === 'jsTemplate' || state === 'jsRegexp'
}

/** Follows a template's text as a browser would read it. */
export function* scan(context: Context, text: string): Generator<TextSpan> {
  // Kept from step to step: searching again after each token would take quadratic time.
  const endTags = new Map<Context['element'], number>()
  for (let start = 0; start < text.length;) {
    const known = endTags.get(context.element) ?? -1
    const endTag = known < start ? html.endOfElement(context, text, start) : known
    endTags.set(context.element, endTag)
    const [after, end] = context.valueEnd ? scanValue(context, text, start) : scanUpTo(endTag, context, text, start)
    yield { start, end, before: context, after }
    context = after
    start = end
  }
}

function scanUpTo(endTag: number, context: Context, text: string, at: number): Transition {
  // An end tag in a script's literal is escaped, and one in its comment is removed, so neither ends it.
  const hidden = context.element === 'script' && (isJsLiteral(context) || isComment(context))
  if (hidden) return SCANNERS[context.state](context, text, at)
  return at === endTag ? [TEXT, at] : SCANNERS[context.state](context, text.slice(0, endTag), at)
}

function scanValue(context: Context, text: string, at: number): Transition {
  const end = html.endOfValue(context, text, at)
  const value = text.slice(at, end)
  const unquoted = context.valueEnd === ' '
  if (unquoted && /["'<=`]/.test(value)) {
    throw new MarkupError(`browsers disagree on the unquoted value ${excerpt(value)}`, at, 'Put it in quotes.')
  }
  if (end === text.length) return [contextInValue(context, decodeHTML(value), at), end]
  const holdsMarkup = context.attribute === 'scriptType' && !isScriptType(value)
  return [{ ...TEXT, state: 'tag', element: holdsMarkup ? '' : context.element }, unquoted ? end : end + 1]
}

function contextInValue(context: Context, value: string, offset: number): Context {
  try {
    for (let at = 0; at < value.length;) [context, at] = SCANNERS[context.state](context, value, at)
    return context
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error
    throw new MarkupError(error.message, offset + error.offset, error.problem.fix)
  }
}
