import { toBytes } from '../bytes.js'
import { hex } from '../format/strings.js'
import type { Budget } from '../limits.js'
import { replacing } from '../match.js'
import { REFUSED, textEscaper } from './escaper.js'

function percentEncode(text: string): string {
  if (text.length === 1 && text < '\x80') return `%${hex(text.charCodeAt(0), 2)}`
  return toBytes(text).toString('hex').replace(/../g, '%$&')
}

function isSafeUrl(url: string): boolean {
  return !/^[^/:]*:/.test(url) || /^(?:https?|mailto):/i.test(url)
}

const NOT_UNRESERVED = /[^\w.~-]{1,64}/gu
const normalise = replacing(/[^\w.~!#$&*+,/:;=?@[\]%-]{1,64}|%(?![\da-fA-F]{2})/gu, percentEncode)

/** Refuses every scheme but http, https and mailto. */
export const filterUrl = textEscaper((url) => (isSafeUrl(url) ? url : `#${REFUSED}`))

/** Encodes what no URL may hold, and leaves its structure and its escapes. */
export const normaliseUrl = textEscaper(normalise)

export const escapeUrlComponent = textEscaper(replacing(NOT_UNRESERVED, percentEncode))

/** The `urlquery` function. */
export const urlqueryFunction = textEscaper(
  replacing(NOT_UNRESERVED, (text) => percentEncode(text).toUpperCase().replaceAll('%20', '+')),
)

export const filterSrcset = textEscaper(
  (text, budget) =>
    text
      .split(',')
      .map((candidate) => filterCandidate(candidate, budget))
      .join(','),
  8,
)

/** A URL, and after it a size such as `2x`. */
function filterCandidate(candidate: string, budget: Budget): string {
  const [, space = '', url = '', size = ''] = /^([ \t\n\f\r]*)([^ \t\n\f\r]*)(.*)$/s.exec(candidate) ?? []
  return isSafeUrl(url) && !/[^a-z\d \t\n\f\r]/i.test(size) ? space + normalise(url, budget) + size : `#${REFUSED}`
}
