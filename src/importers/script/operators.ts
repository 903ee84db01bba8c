import type { Place } from '../../problems/problem.js'
import type { ScriptBudget } from './budget.js'
import { ScriptFunction, firstUnknown, isPrimitive, type ScriptValue, Table, toPrimitive, Unknown } from './values.js'

// The operands are any primitives, on which JavaScript's own operators run no code.
const BINARY = new Map<string, (a: number, b: number) => ScriptValue>([
  ['+', (a, b) => a + b],
  ['-', (a, b) => a - b],
  ['*', (a, b) => a * b],
  ['/', (a, b) => a / b],
  ['%', (a, b) => a % b],
  ['**', (a, b) => a ** b],
  ['<', (a, b) => a < b],
  ['>', (a, b) => a > b],
  ['<=', (a, b) => a <= b],
  ['>=', (a, b) => a >= b],
])

export function binary(
  operator: string,
  a: ScriptValue,
  b: ScriptValue,
  budget: ScriptBudget,
  place: Place,
): ScriptValue {
  const unknown = firstUnknown([a, b])
  if (unknown) return unknown
  const [left, right] = [toPrimitive(a, place), toPrimitive(b, place)]
  for (const operand of [left, right]) if (typeof operand === 'string') budget.spendOnText(operand.length, place)
  if (operator === '===' || operator === '!==') return (a === b) === (operator === '===')
  if (operator === '==' || operator === '!=') {
    return (isPrimitive(a) && isPrimitive(b) ? a == b : a === b) === (operator === '==')
  }
  if (operator === 'in' && b instanceof Table && isPrimitive(a)) return b.cells.has(String(a))
  const work = BINARY.get(operator)
  if (!work) return new Unknown(`the operator ${operator}`, place)
  return firstUnknown([left, right]) ?? work(left as number, right as number)
}

export function unary(operator: string, value: ScriptValue, place: Place): ScriptValue {
  if (operator === 'void') return undefined
  if (value instanceof Unknown) return value
  if (operator === '!') return !value
  if (operator === 'typeof') return value instanceof ScriptFunction ? 'function' : typeof value
  if (isPrimitive(value) && (operator === '-' || operator === '+'))
    return operator === '-' ? -Number(value) : Number(value)
  return new Unknown(`the operator ${operator}`, place)
}

/** `&&`, `||` and `??` */
export function logical(operator: string, left: ScriptValue, right: () => ScriptValue): ScriptValue {
  if (left instanceof Unknown) return left
  const isSettled = operator === '&&' ? !left : operator === '||' ? !!left : left !== null && left !== undefined
  return isSettled ? left : right()
}
