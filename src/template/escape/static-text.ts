import { type Context, isComment } from './context.js'
import { isJsLiteral, scan, type TextSpan } from './scan.js'

export interface CleanText {
  text: string
  after: Context
  /** Where the last tag or comment starts, if any does. */
  lastMarkup?: number
}

/** A template's own text as it is printed: without comments, and with no `<` that data could turn into a tag. */
export function cleanText(context: Context, source: string): CleanText {
  const result: CleanText = { text: '', after: context }
  for (const stretch of scan(context, source)) {
    result.text += cleanStretch(source.slice(stretch.start, stretch.end), stretch)
    result.after = stretch.after
    if (stretch.before.state === 'text' && stretch.after.state !== 'text') result.lastMarkup = stretch.end
  }
  return result
}

function cleanStretch(text: string, { before, after }: TextSpan): string {
  if (before.state === 'text' || before.state === 'rcdata') {
    const markup = after.state === before.state ? text.length : text.lastIndexOf('<')
    return text.slice(0, markup).replace(/<(?!!doctype)/gi, '&lt;') + (isComment(after) ? '' : text.slice(markup))
  }
  if (isJsLiteral(before)) return text.replace(/<(?=\/?script|!--)/gi, '\\x3C')
  if (before.valueEnd) return text
  // A comment that spans lines can end a statement.
  if (before.state === 'jsBlockComment') return /[\n\r\u2028\u2029]/.test(text) ? '\n' : ' '
  if (isComment(before)) return before.state === 'cssBlockComment' ? ' ' : ''
  return isComment(after) ? text.replace(/(?:<!--|-->|..)$/, '') : text
}
