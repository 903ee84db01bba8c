import type { Budget } from './limits.js'
import { Complex, Float, Html, Struct, TypedInt } from './values.js'

/**
 * How Go would see a value. Both `null` and `undefined` are nil, but as in Go they differ in one way: a field of
 * something missing (`undefined`) is missing too, while a field of an explicit `null` is an error.
 */
export type Kind = 'nil' | 'bool' | 'int' | 'float' | 'complex' | 'string' | 'list' | 'map' | 'struct' | 'time'

export type Dictionary = Record<string, unknown>

export function kindOf(value: unknown): Kind {
  switch (typeof value) {
    case 'string':
      return 'string'
    case 'boolean':
      return 'bool'
    case 'bigint':
      return 'int'
    case 'number':
      return Number.isInteger(value) && Math.abs(value) < 2 ** 63 ? 'int' : 'float'
    case 'object':
      return value === null ? 'nil' : kindOfObject(value)
    default:
      return 'nil'
  }
}

function kindOfObject(value: object): Kind {
  if (value instanceof Struct) return 'struct'
  if (value instanceof Html) return 'string'
  if (Array.isArray(value)) return 'list'
  if (value instanceof Float) return 'float'
  if (value instanceof TypedInt) return 'int'
  if (value instanceof Date) return 'time'
  return value instanceof Complex ? 'complex' : 'map'
}

/** The text of a value of kind `string`. */
export function textOf(value: unknown): string {
  return value instanceof Html ? value.html : (value as string)
}

/** The number of a value of kind `int` or `float`. */
export function numberOf(value: unknown): number | bigint {
  return value instanceof Float || value instanceof TypedInt ? value.value : (value as number | bigint)
}

export function isTruthy(value: unknown, budget: Budget): boolean {
  switch (kindOf(value)) {
    case 'nil':
      return false
    case 'bool':
      return value as boolean
    case 'string':
      return textOf(value) !== ''
    case 'int':
    case 'float':
      return Number(numberOf(value)) !== 0
    case 'complex':
      return (value as Complex).real !== 0 || (value as Complex).imaginary !== 0
    case 'list':
      return (value as unknown[]).length > 0
    case 'map':
      return keysOf(value as Dictionary, budget).length > 0
    default:
      return true
  }
}

/** The fields of a struct that answers for any name, as a map. Any other value stays as it is. */
export function opened(value: unknown): unknown {
  if (!(value instanceof Struct) || !value.type.missing) return value
  return Object.fromEntries(Object.entries(value.type.fields).map(([name, read]) => [name, read(value.subject)]))
}

export function keysOf(map: Dictionary, budget: Budget): string[] {
  const keys = Object.keys(map)
  budget.spend(keys.length * 8)
  return keys
}

const NAMES: Record<Kind, { go: string; plain: string }> = {
  nil: { go: '<nil>', plain: 'a missing value' },
  bool: { go: 'bool', plain: 'a boolean' },
  int: { go: 'int', plain: 'a whole number' },
  float: { go: 'float64', plain: 'a decimal number' },
  complex: { go: 'complex128', plain: 'a complex number' },
  string: { go: 'string', plain: 'a string' },
  list: { go: '[]interface {}', plain: 'a list' },
  map: { go: 'map[string]interface {}', plain: 'a map' },
  struct: { go: 'struct', plain: 'an object' },
  time: { go: 'time.Time', plain: 'a date' },
}

/** The type as `printf` names it. */
export function goTypeOf(value: unknown): string {
  if (value instanceof Html) return 'template.HTML'
  return value instanceof TypedInt ? value.type : NAMES[kindOf(value)].go
}

/** The type as an error message names it. */
export function describeType(value: unknown): string {
  return value instanceof Html ? 'trusted HTML' : NAMES[kindOf(value)].plain
}
