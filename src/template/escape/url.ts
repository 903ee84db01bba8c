import { toBytes } from '../bytes.js'
import { hex } from '../format/strings.js'
import { REFUSED, replacing, textEscaper } from './escaper.js'

function percentEncode(text: string): string {
  if (text.length === 1 && text < '\x80') return `%${hex(text.charCodeAt(0), 2)}`
  return toBytes(text).toString('hex').replace(/../g, '%$&')
}

function isSafeUrl(url: string): boolean {
  return !/^[^/:]*:/.test(url) || /^(?:https?|mailto):/i.test(url)
}

const normalise = replacing(/[^\w.~!#$&*+,/:;=?@[\]%-]+|%(?![\da-f]{2})/gi, percentEncode)

/** Refuses every scheme but http, https and mailto. */
export const filterUrl = textEscaper((url) => (isSafeUrl(url) ? url : `#${REFUSED}`), 1)

/** Encodes what no URL may hold, and leaves its structure and its escapes. */
export const normaliseUrl = textEscaper(normalise, 4)

export const escapeUrlComponent = textEscaper(replacing(/[^\w.~-]+/g, percentEncode), 4)

/** The `urlquery` function. */
export const urlqueryFunction = textEscaper(
  replacing(/[^\w.~-]+/g, (text) => percentEncode(text).toUpperCase().replaceAll('%20', '+')),
  4,
)

export const filterSrcset = textEscaper((text) => text.split(',').map(filterCandidate).join(','), 8)

/** A URL, and after it a size such as `2x`. */
function filterCandidate(candidate: string): string {
  const [, space = '', url = '', size = ''] = /^([ \t\n\f\r]*)([^ \t\n\f\r]*)(.*)$/s.exec(candidate) ?? []
  return isSafeUrl(url) && !/[^a-z\d \t\n\f\r]/i.test(size) ? space + normalise(url) + size : `#${REFUSED}`
}
