import { type Context, MarkupError, TEXT } from './context.js'
import { endOfElement, endOfValue } from './scan-html.js'
import { SCANNERS } from './scan.js'

/** The text of trusted HTML, for use in an attribute. Scripts, styles and all after a broken tag are left out. */
export function stripTags(html: string): string {
  let text = ''
  let context = TEXT
  try {
    for (let at = 0; at < html.length;) {
      const [after, end] = skip(context, html, at)
      if (context.state === 'rcdata') text += html.slice(at, end)
      if (context.state === 'text') text += html.slice(at, after === context ? end : html.lastIndexOf('<', end - 1))
      context = after
      at = end
    }
  } catch (error) {
    if (!(error instanceof MarkupError)) throw error
  }
  return text
}

function skip(context: Context, html: string, at: number): [Context, number] {
  const { state, element, valueEnd } = context
  if (valueEnd) return [{ ...TEXT, state: 'tag', element }, endOfValue(context, html, at) + (valueEnd === ' ' ? 0 : 1)]
  if (state === 'js' || state === 'css' || state === 'rcdata') return [TEXT, endOfElement(context, html, at)]
  return SCANNERS[state](context, html, at)
}
