import { startOfRun } from '../match.js'

/** The number 0.`digits` × 10^`point`. The digits end in no zero, so the number zero has none. */
export interface Decimal {
  digits: string
  point: number
}

/** A finite float without its sign, as `mantissa` × 2^`exponent`. */
export function binaryParts(value: number): { mantissa: bigint; exponent: number } {
  const bits = new BigUint64Array(Float64Array.of(Math.abs(value)).buffer)[0] ?? 0n
  const [biased, fraction] = [Number(bits >> 52n), BigInt.asUintN(52, bits)]
  return { mantissa: biased === 0 ? fraction : fraction | (1n << 52n), exponent: Math.max(biased, 1) - 1075 }
}

/** The fewest digits that read back as the same float. */
export function shortestDecimal(value: number): Decimal {
  const [digits = '', exponent] = Math.abs(value).toExponential().replace('.', '').split('e')
  return decimal(digits, Number(exponent) + 1)
}

/** Every digit. `toFixed` will not do: it rounds ties up, and stops at 100 digits and at 1e21. */
export function exactDecimal(value: number): Decimal {
  const { mantissa, exponent } = binaryParts(value)
  const digits = String(exponent < 0 ? mantissa * 5n ** BigInt(-exponent) : mantissa << BigInt(exponent))
  return decimal(digits, digits.length + Math.min(exponent, 0))
}

/** Keeps `count` digits, rounding a tie to the even neighbour. */
export function round({ digits, point }: Decimal, count: number): Decimal {
  if (count >= digits.length) return { digits, point }
  if (count < 0) return decimal('', 0)
  const [kept, dropped] = [BigInt(digits.slice(0, count)), digits.slice(count)]
  const up = dropped === '5' ? kept % 2n === 1n : dropped > '5'
  const rounded = String(up ? kept + 1n : kept)
  return decimal(rounded, point + rounded.length - count)
}

function decimal(digits: string, point: number): Decimal {
  const trimmed = digits.slice(0, startOfRun('0', digits))
  return { digits: trimmed, point: trimmed ? point : 0 }
}
