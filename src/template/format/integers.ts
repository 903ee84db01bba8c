import { type FormatDirective, pad, padWithSpaces, signOf, zeroFilledLength } from './directive.js'
import { isPrintable, quote } from './strings.js'

const BASES: Record<string, number> = { v: 10, d: 10, b: 2, o: 8, O: 8, x: 16, X: 16 }

/** Nothing if the verb is not one for integers. */
export function formatInteger(value: bigint, directive: FormatDirective): string | undefined {
  const { verb, precision, sharp } = directive
  if (verb === 'c') return pad(characterOf(value), directive)
  if (verb === 'q') return pad(quote(characterOf(value), "'", directive.plus), directive)
  if (verb === 'U') return padWithSpaces(codePoint(value, directive), directive)
  const base = BASES[verb]
  if (base === undefined) return undefined
  if (precision === 0 && value === 0n) return padWithSpaces('', directive)

  const sign = signOf(value < 0n, directive)
  const length = precision ?? zeroFilledLength(sign, directive)
  const digits = (value < 0n ? -value : value).toString(base).padStart(length, '0')
  const text = sign + (verb === 'O' ? '0o' : '') + (sharp ? prefixOf(base, digits) : '') + digits
  return padWithSpaces(verb === 'X' ? text.toUpperCase() : text, directive)
}

function prefixOf(base: number, digits: string): string {
  if (base === 8) return digits.startsWith('0') ? '' : '0'
  return base === 16 ? '0x' : base === 2 ? '0b' : ''
}

function isCharacter(code: bigint): boolean {
  return code >= 0n && code <= 0x10ffffn && (code < 0xd800n || code > 0xdfffn)
}

function characterOf(code: bigint): string {
  return isCharacter(code) ? String.fromCodePoint(Number(code)) : '\ufffd'
}

function codePoint(code: bigint, { precision = 0, sharp }: FormatDirective): string {
  const digits = BigInt.asUintN(64, code).toString(16).toUpperCase().padStart(Math.max(4, precision), '0')
  const shown = sharp && isCharacter(code) && isPrintable(characterOf(code))
  return `U+${digits}${shown ? ` '${characterOf(code)}'` : ''}`
}
