import { UserError } from '../../problems/problems.js'
import { sortedKeys } from '../bytes.js'
import { describeType, type Dictionary, kindOf, numberOf, opened } from '../kinds.js'
import type { Budget } from '../limits.js'
import type { Expression } from './expressions.js'
import type { Statement } from './run.js'

interface Items {
  count: number
  keyAt: (position: number) => unknown
  itemAt: (position: number) => unknown
}

/** `slots` are those of the range's variables: the item's, or the key's and the item's. */
export function rangeStatement(source: Expression, slots: number[], body: Statement, otherwise: Statement): Statement {
  const [itemSlot, keySlot] = slots.toReversed()
  return (dot, variables, run) => {
    const { count, keyAt, itemAt } = itemsOf(opened(source(dot, variables, run)), keySlot !== undefined, run)
    if (count <= 0) return otherwise(dot, variables, run) === 'continue' ? 'continue' : undefined
    for (let position = 0; position < count; position++) {
      const item = itemAt(position)
      if (keySlot !== undefined) variables[keySlot] = keyAt(position)
      if (itemSlot !== undefined) variables[itemSlot] = item
      if (body(item, variables, run) === 'break') break
    }
  }
}

function itemsOf(value: unknown, needsKeys: boolean, budget: Budget): Items {
  const itself = (position: number): number => position
  switch (kindOf(value)) {
    case 'nil':
      return { count: 0, keyAt: itself, itemAt: itself }
    case 'list':
      return { count: (value as unknown[]).length, keyAt: itself, itemAt: (at) => (value as unknown[])[at] }
    case 'map': {
      const keys = sortedKeys(value as Dictionary, budget)
      return { count: keys.length, keyAt: (at) => keys[at], itemAt: (at) => (value as Dictionary)[keys[at] as string] }
    }
    case 'int':
      if (needsKeys) throw new UserError('a range over a number sets one variable, not two')
      return { count: Number(numberOf(value)), keyAt: itself, itemAt: itself }
    default:
      throw new UserError(`cannot range over ${describeType(value)}`, {
        fix: 'A range takes a list, a map or a whole number.',
      })
  }
}
