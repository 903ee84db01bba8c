import { decodeLoosely } from '../formats/url.js'

// Keys are equal for markup that a reader cannot tell apart.

const CJK = '[\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\u3000-\\u303f\\u30fc\\uff00-\\uffef]'
const WRAP_IN_CJK = new RegExp(`\\n(?<=${CJK}\\n)(?=${CJK})`, 'gu')

/** Prose as it reads: a line break is a space, or nothing between Chinese or Japanese characters. */
export function unwrap(text: string): string {
  return text.replace(WRAP_IN_CJK, '').replace(/[ \t\r\n]+/g, ' ')
}

export function tagKey(name: string, attributes: Record<string, string>): string {
  const pairs = Object.entries(attributes).map(([attribute, value]) => `${attribute}=${unwrap(decodeLoosely(value))}`)
  return `\0${name}\0${pairs.sort().join('\0')}\0`
}
