import { isStrayByte } from '../bytes.js'
import { NotJson, toJson } from '../format/json.js'
import { hex, isPrintable } from '../format/strings.js'
import { replacing } from '../match.js'
import { TypedInt } from '../values.js'
import { type Escaper, textEscaper } from './escaper.js'

const SHORT: Record<string, string> = { '\t': '\\t', '\n': '\\n', '\f': '\\f', '\r': '\\r', '/': '\\/', '\\': '\\\\' }

function escapeCharacter(character: string): string {
  return SHORT[character] ?? `\\u${hex(character.charCodeAt(0), 4)}`
}

/* eslint-disable no-control-regex -- control characters are what these escape */
export const escapeJsString = textEscaper(replacing(/[\0-\x1f"&'+/<>\\`\u2028\u2029]/g, escapeCharacter))

export const escapeJsTemplate = textEscaper(replacing(/[\0-\x1f"&'+/<>\\`\u2028\u2029${}]/g, escapeCharacter))

const inRegexp = replacing(/[\0-\x1f"&'+/<>\\\u2028\u2029$()*.?[\]^{|}-]/g, (character) =>
  '$()*.?[]^{|}-'.includes(character) ? `\\${character}` : escapeCharacter(character),
)

/** The `js` function. */
export const jsFunction = textEscaper(
  replacing(/[\0-\x1f"&'<=>\\\x80-\u{10ffff}]/gu, (character) => {
    if (`"'\\`.includes(character)) return `\\${character}`
    if (character >= '\x80' && (isPrintable(character) || isStrayByte(character))) return character
    return `\\u${hex(character.codePointAt(0) ?? 0, 4).toUpperCase()}`
  }),
)
/* eslint-enable no-control-regex */

// With nothing between them, the two slashes would start a comment.
export const escapeJsRegexp = textEscaper((text, budget) => inRegexp(text, budget) || '(?:)')

export const escapeJsValue: Escaper = (value, budget) => {
  try {
    const json = toJson(value instanceof TypedInt ? (value.name ?? value) : value, budget)
    // Spaces keep a number or keyword from running into its neighbours.
    return /^["[{]/.test(json) ? json : ` ${json} `
  } catch (error) {
    if (!(error instanceof NotJson)) throw error
    budget.spend(1000)
    return ` /* ${error.message} */null `
  }
}
