import { decodeHTMLStrict } from 'entities/decode'

/** A value in a URL in JSON in an attribute is escaped three times. */
const MAX_LAYERS = 3

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', f: '\f' }

const ESCAPE = new RegExp(
  [
    /&#?\w{1,32};/,
    /(?:%[\da-fA-F]{2})+/,
    /\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}/,
    /\\(?:0000[\da-f]{2}|(?:[2-7][\da-f]|[9acd]) ?)/, // of CSS
    /\\[!-/:-@[-`{-~nrtf]/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/**
 * A text as it is, and after each layer of escaping is undone: that of HTML, URLs, JSON, scripts, CSS or Markdown.
 * White space may have been collapsed, or written as `+`, so any run of those is one space.
 */
export function decodingsOf(text: string): string[] {
  const decodings = [text]
  for (let last = text; decodings.length <= MAX_LAYERS; decodings.push(last)) {
    const before = last
    last = last.replace(ESCAPE, unescape)
    if (last === before) break
  }
  return decodings.map((decoding) => decoding.replace(/[\s+]+/g, ' '))
}

function unescape(escape: string): string {
  if (escape.startsWith('&')) return decodeHTMLStrict(escape)
  if (escape.startsWith('%')) return Buffer.from(escape.replaceAll('%', ''), 'hex').toString()
  const digits = /^\\[ux]?([\da-e][\da-f]*|f[\da-f]+)/i.exec(escape)?.[1]
  return digits ? String.fromCharCode(parseInt(digits, 16)) : (CONTROLS[escape.charAt(1)] ?? escape.charAt(1))
}
