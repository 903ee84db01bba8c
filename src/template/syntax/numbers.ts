import { UserError } from '../../problems/problems.js'
import { excerpt } from '../faults.js'
import { Complex, Float } from '../values.js'

const INTEGER = /^([+-]?)(0x[\da-f]+|0b[01]+|0o?[0-7]+|0|[1-9]\d*)$/
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/
const HEX_FLOAT = /^([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/
// The sign between the two parts is one that does not belong to an exponent.
const COMPLEX = /^(?:(.*[^ep])(?=[+-]))?(.+)i$/

/** The value of one of Go's number literals. */
export function parseNumber(literal: string): number | bigint | Float | Complex {
  const text = withoutSeparators(literal.replace(/[A-FOPX]/g, (letter) => letter.toLowerCase()))
  const [, sign, digits] = INTEGER.exec(text) ?? []
  if (digits !== undefined) {
    const value = BigInt(digits.replace(/^0(?=\d)/, '0o')) * (sign === '-' ? -1n : 1n)
    if (BigInt.asIntN(64, value) !== value) throw new UserError(`the number ${excerpt(literal)} is too large`)
    return Number.isSafeInteger(Number(value)) ? Number(value) : value
  }
  const [, real = '0', imaginary] = COMPLEX.exec(text) ?? []
  const parts = (imaginary === undefined ? [/[.ep]/.test(text) ? text : ''] : [real, imaginary]).map(floatValue)
  if (!parts.every(Number.isFinite)) throw new UserError(`${excerpt(literal)} is not a valid number`)
  const [first = 0, second] = parts
  return second === undefined ? new Float(first) : new Complex(first, second)
}

/** An underscore may stand between two digits, or after the prefix of the base. */
function withoutSeparators(text: string): string {
  return text.replace(/^[+-]?0x/.test(text) ? /(?<=[\da-fx])_(?=[\da-f])/g : /(?<=[\dbo])_(?=\d)/g, '')
}

function floatValue(text: string): number {
  if (DECIMAL.test(text)) return Number(text)
  const [, sign, whole, fraction = '', exponent] = HEX_FLOAT.exec(text) ?? []
  if (whole === undefined) return NaN
  const mantissa = Number(`0x${whole}${fraction}`) / 16 ** fraction.length
  return (sign === '-' ? -mantissa : mantissa) * 2 ** Number(exponent)
}
