import { binaryParts, type Decimal, exactDecimal, round, shortestDecimal } from './decimal.js'
import { type FormatDirective, padWithSpaces, signOf, zeroFilledLength } from './directive.js'

/** Nothing if the verb is not one for floats. */
export function formatFloat(value: number, directive: FormatDirective): string | undefined {
  const { verb, precision, sharp } = directive
  if (!'vbeEfFgGxX'.includes(verb)) return undefined
  const sign = signOf(value < 0 || Object.is(value, -0), directive)
  if (!Number.isFinite(value)) {
    return padWithSpaces(Number.isNaN(value) ? `${sign}NaN` : `${sign || '+'}Inf`, directive)
  }
  const plain = magnitude(value, verb.toLowerCase(), precision)
  const text = sharp && verb !== 'b' ? withPoint(plain, 'vgGx'.includes(verb) ? (precision ?? 6) : 0) : plain
  const cased = 'EGX'.includes(verb) ? text.toUpperCase() : text
  return padWithSpaces(sign + cased.padStart(zeroFilledLength(sign, directive), '0'), directive)
}

function magnitude(value: number, verb: string, precision: number | undefined): string {
  const places = precision ?? 6
  switch (verb) {
    case 'e':
      return scientific(round(exactDecimal(value), places + 1), places)
    case 'f': {
      const exact = exactDecimal(value)
      return positional(round(exact, exact.point + places), places)
    }
    case 'b': {
      const { mantissa, exponent } = binaryParts(value)
      return `${mantissa}p${signed(exponent, 1)}`
    }
    case 'x':
      return hexadecimal(value, precision)
    default:
      return general(value, precision)
  }
}

function general(value: number, precision: number | undefined): string {
  const significant = Math.max(precision ?? 6, 1)
  const decimal = precision === undefined ? shortestDecimal(value) : round(exactDecimal(value), significant)
  const { digits, point } = decimal
  if (point < -3 || point > significant) return scientific(decimal, digits.length - 1)
  return positional(decimal, Math.max(digits.length - point, 0))
}

function scientific({ digits, point }: Decimal, places: number): string {
  const fraction = places > 0 ? `.${digits.slice(1).padEnd(places, '0')}` : ''
  return `${digits.charAt(0) || '0'}${fraction}e${signed(digits ? point - 1 : 0, 2)}`
}

function positional({ digits, point }: Decimal, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, '0') : '0'
  const fraction = point < 0 ? '0'.repeat(-point) + digits : digits.slice(point)
  return places > 0 ? `${whole}.${fraction.padEnd(places, '0')}` : whole
}

function hexadecimal(value: number, precision: number | undefined): string {
  const parts = binaryParts(value)
  const shift = 53 - parts.mantissa.toString(2).length
  let [mantissa, exponent] = [parts.mantissa << BigInt(shift), value === 0 ? 0 : parts.exponent + 52 - shift]
  if (precision !== undefined && precision < 13) {
    const unit = 1n << BigInt(52 - 4 * precision)
    const rest = mantissa % unit
    mantissa -= rest
    if (rest * 2n > unit || (rest * 2n === unit && mantissa & unit)) mantissa += unit
    if (mantissa >> 53n) [mantissa, exponent] = [mantissa >> 1n, exponent + 1]
  }
  const digits = mantissa.toString(16)
  const fraction = digits
    .slice(1)
    .replace(/0+$/, '')
    .padEnd(precision ?? 0, '0')
  return `0x${digits.charAt(0)}${fraction && `.${fraction}`}p${signed(exponent, 2)}`
}

function signed(exponent: number, length: number): string {
  return (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(length, '0')
}

/** The `#` flag: always a point, and zeros up to `significant` digits. */
function withPoint(text: string, significant: number): string {
  const exponentAt = text.search(text.includes('p') ? /p/ : /e|$/)
  const number = text.slice(0, exponentAt)
  const present = number === '0' ? 1 : number.replace('.', '').replace(/^0+/, '').length
  const zeros = '0'.repeat(Math.max(significant - present, 0))
  return number + (number.includes('.') ? '' : '.') + zeros + text.slice(exponentAt)
}
