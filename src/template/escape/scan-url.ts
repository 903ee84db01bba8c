import { matchFrom } from '../../formats/match-from.js'
import type { Context, Transition } from './context.js'

const REFRESH_URL = /url[ \t\n\f\r]*=/gi

/** The context after one more piece of a URL. */
export function afterUrlPiece(context: Context, piece: string): Context {
  if (/[?#]/.test(piece)) return { ...context, urlPart: 'query' }
  return context.urlPart === 'start' && /[^ \t\n\f\r]/.test(piece) ? { ...context, urlPart: 'path' } : context
}

export function scanUrl(context: Context, text: string, at: number): Transition {
  return [afterUrlPiece(context, text.slice(at)), text.length]
}

export function scanMetaContent(context: Context, text: string, at: number): Transition {
  const found = matchFrom(REFRESH_URL, text, at)
  return found ? [{ ...context, state: 'metaUrl' }, found.index + found[0].length] : [context, text.length]
}

export function scanMetaUrl(context: Context, text: string, at: number): Transition {
  const end = text.indexOf(';', at)
  return end < 0 ? [context, text.length] : [{ ...context, state: 'metaContent' }, end + 1]
}
