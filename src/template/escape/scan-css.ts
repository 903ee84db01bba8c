import { matchFrom } from '../../formats/match-from.js'
import type { Context, Transition } from './context.js'
import { decodeCss } from './css.js'
import { literalTokens } from './scan-js.js'
import { afterUrlPiece } from './scan-url.js'

const SIGNIFICANT = /(?<![\w\x80-\uffff-])url[ \t\n\f\r]*\([ \t\n\f\r]*(["']?)|\/[/*]|["']/gi
const IN_STRING = /\\.?|["') \t\n\f\r]/gs

export function scanCss(context: Context, text: string, at: number): Transition {
  const found = matchFrom(SIGNIFICANT, text, at)
  if (!found) return [context, text.length]
  const [token, urlQuote] = found
  const end = found.index + token.length
  if (urlQuote !== undefined) return [{ ...context, state: 'cssUrl', quote: urlQuote }, end]
  if (token.length === 1) return [{ ...context, state: 'cssString', quote: token }, end]
  return [{ ...context, state: token === '/*' ? 'cssBlockComment' : 'cssLineComment' }, end]
}

/**
 * Any CSS string may be a URL. As in Go, only text before an action or an escape moves the part of the URL on, and
 * the part lasts into the next string.
 */
export function scanCssString(context: Context, text: string, at: number): Transition {
  const ends = context.quote || ') \t\n\f\r'
  let lastEscape = at
  for (const [token, end] of literalTokens(IN_STRING, text, at)) {
    if (token.length > 1) lastEscape = end
    else if (ends.includes(token)) {
      return [{ ...afterUrlPiece(context, decodeCss(text.slice(at, lastEscape))), state: 'css', quote: '' }, end]
    }
  }
  return [afterUrlPiece(context, decodeCss(text.slice(at, lastEscape)) + text.slice(lastEscape)), text.length]
}
