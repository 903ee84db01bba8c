import { UserError } from '../../problems/problems.js'
import { fromBytes, toBytes } from '../bytes.js'
import { describeType, type Dictionary, keysOf, kindOf, numberOf, opened, textOf } from '../kinds.js'
import type { Budget } from '../limits.js'
import { Html, Struct, TypedInt } from '../values.js'
import { readField } from './fields.js'

/** Strings are measured in bytes, as in Go. */
export function lengthOf(given: unknown, budget: Budget): number {
  const value = opened(given)
  const kind = kindOf(value)
  if (kind === 'string') return bytesOf(value, budget).length
  if (kind === 'list') return (value as unknown[]).length
  if (kind === 'map') return keysOf(value as Dictionary, budget).length
  throw unsuited('take the length of', value)
}

export function index([collection, ...keys]: unknown[], budget: Budget): unknown {
  if (kindOf(collection) === 'nil') throw unsuited('index', collection)
  return keys.reduce((item, key) => itemAt(item, key, budget), collection)
}

function itemAt(collection: unknown, key: unknown, budget: Budget): unknown {
  if (collection instanceof Struct && collection.type.missing && typeof key === 'string') {
    budget.spend(16 + key.length)
    return readField(collection, key, [], budget)
  }
  switch (kindOf(collection)) {
    case 'map':
      if (typeof key !== 'string') throw new UserError(`the key of a map is a string, not ${describeType(key)}`)
      budget.spend(key.length >> 2)
      return Object.hasOwn(collection as Dictionary, key) ? (collection as Dictionary)[key] : null
    case 'list':
      return (collection as unknown[])[position(key, (collection as unknown[]).length, 1)]
    case 'string': {
      const bytes = bytesOf(collection, budget)
      return new TypedInt('uint8', bytes.readUInt8(position(key, bytes.length, 1)))
    }
    default:
      throw unsuited('index', collection)
  }
}

export function slice([collection, ...bounds]: unknown[], budget: Budget): unknown {
  if (Array.isArray(collection)) {
    const items = collection.slice(...span(bounds, collection.length, 3))
    budget.spend(items.length >> 2)
    return items
  }
  if (kindOf(collection) !== 'string') throw unsuited('slice', collection)
  const bytes = bytesOf(collection, budget)
  const kept = bytes.subarray(...span(bounds, bytes.length, 2))
  budget.spend(kept.length * 2)
  return collection instanceof Html ? new Html(fromBytes(kept)) : fromBytes(kept)
}

function span(bounds: unknown[], length: number, most: number): [start: number, end: number] {
  if (bounds.length > most) throw new UserError(`slice takes at most ${most} positions here, not ${bounds.length}`)
  const [start = 0, end = length, capacity = length] = bounds.map((bound) => position(bound, length, 0))
  if (start > end || end > capacity) throw new UserError('the positions of a slice must not decrease')
  return [start, end]
}

/** A position with at least `room` items from there on. */
function position(value: unknown, length: number, room: number): number {
  if (kindOf(value) !== 'int') throw new UserError(`a position is a whole number, not ${describeType(value)}`)
  const at = Number(numberOf(value))
  if (at >= 0 && at + room <= length) return at
  throw new UserError(`position ${numberOf(value)} is out of range for a length of ${length}`, {
    fix: 'Positions count from 0. Test the length first with len.',
  })
}

function bytesOf(value: unknown, budget: Budget): Buffer {
  budget.spend(16 + textOf(value).length)
  return toBytes(textOf(value))
}

function unsuited(action: string, value: unknown): UserError {
  const fix = kindOf(value) === 'nil' ? 'Test with {{ if }} or {{ with }} that the value is there.' : undefined
  return new UserError(`cannot ${action} ${describeType(value)}`, { fix })
}
