import { escapeHtml } from '../html/escape.js'

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

/** An element that holds text, or nothing if there is no text. Characters that XML forbids are dropped. */
export function textElement(name: string, text: string | undefined): string {
  const allowed = text?.replace(/(?![\t\n])\p{Cc}|\p{Cs}|[\ufffe\uffff]/gu, '')
  return allowed ? `<${name}>${escapeHtml(allowed)}</${name}>` : ''
}
