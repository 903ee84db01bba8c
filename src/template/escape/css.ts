import { REFUSED, textEscaper } from './escaper.js'

// Six digits count only if they stay within Unicode.
const ESCAPE = /\\(?:((?:0[\da-f]|10)[\da-f]{4}|[\da-f]{1,5})(?:\r\n|[ \t\n\f\r])?|(.)|$)/gis

export function decodeCss(text: string): string {
  return text.replace(ESCAPE, (_, digits?: string, character?: string) => {
    if (digits === undefined) return character ?? ''
    const code = parseInt(digits, 16)
    return code >= 0xd800 && code <= 0xdfff ? '\ufffd' : String.fromCodePoint(code)
  })
}

export const escapeCssString = textEscaper(
  (text) =>
    text.replace(/[\0\t\n\f\r"&'()+/:;<>\\{}]/g, (character, at: number) => {
      if (character === '\\') return '\\\\'
      // A space ends the escape wherever what follows could be read as a part of it.
      const needsEnd = /^[\da-f \t\n\f\r]?$/i.test(text.charAt(at + 1))
      return `\\${character.charCodeAt(0).toString(16)}${needsEnd ? ' ' : ''}`
    }),
  8,
)

/** Lets through words, numbers and colours, but nothing that could start a string, comment, call or rule. */
export const filterCssValue = textEscaper((text) => {
  const value = decodeCss(text)
  const unsafe = /[\0"'()/;@[\\\]`{}<>]|--/.test(value) || /expression|mozbinding/i.test(value.replace(/\W/g, ''))
  return unsafe ? REFUSED : value
}, 8)
