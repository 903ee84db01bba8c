import { UserError } from '../../problems/problems.js'
import { compareBytes } from '../bytes.js'
import { isSame } from '../format/members.js'
import { describeType, kindOf, numberOf, textOf } from '../kinds.js'
import type { Budget } from '../limits.js'
import { type Complex, isUntyped } from '../values.js'

/** Nil is equal only to nil. Otherwise both must be of one kind. */
export function isEqual(a: unknown, b: unknown, budget: Budget): boolean {
  const [kind, other] = [kindOf(a), kindOf(b)]
  if (kind === 'nil' || other === 'nil') return kind === other
  if (!areAlike(a, b) || kind === 'list' || kind === 'map') throw incomparable(a, b)
  switch (kind) {
    case 'string':
      budget.spend(Math.min(textOf(a).length, textOf(b).length) >> 4)
      return textOf(a) === textOf(b)
    case 'int':
    case 'float':
      // Loosely, since either may be a bigint.
      return numberOf(a) == numberOf(b)
    case 'complex':
      return (a as Complex).real === (b as Complex).real && (a as Complex).imaginary === (b as Complex).imaginary
    case 'time':
      return (a as Date).getTime() === (b as Date).getTime()
    default:
      return isSame(a, b)
  }
}

export function isLess(a: unknown, b: unknown, budget: Budget): boolean {
  const kind = kindOf(a)
  if (!areAlike(a, b)) throw incomparable(a, b)
  if (kind === 'int' || kind === 'float') return numberOf(a) < numberOf(b)
  if (kind !== 'string') {
    const fix = kind === 'time' ? 'Use its .Before or .After.' : 'Only numbers and strings have an order.'
    throw new UserError(`cannot order ${describeType(a)}`, { fix })
  }
  budget.spend(2 + textOf(a).length + textOf(b).length)
  return compareBytes(textOf(a), textOf(b)) < 0
}

function areAlike(a: unknown, b: unknown): boolean {
  const isNumber = (value: unknown): boolean => ['int', 'float'].includes(kindOf(value))
  return kindOf(a) === kindOf(b) || ((isUntyped(a) || isUntyped(b)) && isNumber(a) && isNumber(b))
}

function incomparable(a: unknown, b: unknown): UserError {
  const kinds = [kindOf(a), kindOf(b)]
  let fix: string | undefined
  if (kinds.includes('nil')) fix = 'Test with {{ if }} or {{ with }} that the value is there.'
  else if (kinds.includes('string')) fix = 'Turn the other into a string with print.'
  else if (kinds.includes('int') && kinds.includes('float'))
    fix = 'Write 2.0 for a decimal number and 2 for a whole one.'
  return new UserError(`cannot compare ${describeType(a)} with ${describeType(b)}`, { fix })
}
