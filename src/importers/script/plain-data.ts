import type { Place } from '../../problems/problem.js'
import type { ScriptBudget } from './budget.js'
import { isPrimitive, ScriptList, type ScriptValue, Table, Unknown } from './values.js'

/** Copies what JSON or YAML gave. */
export function fromPlain(data: unknown, budget: ScriptBudget, place: Place): ScriptValue {
  return budget.nest(place, () => {
    if (Array.isArray(data))
      return ScriptList.of(
        data.map((item) => fromPlain(item, budget, place)),
        place,
      )
    if (typeof data !== 'object' || data === null) return data as ScriptValue
    const table = new Table()
    for (const [key, item] of Object.entries(data))
      table.cells.set(key, { value: fromPlain(item, budget, place), place })
    return table
  })
}

/** The value as JSON would hold it. Each unknown in it is passed to `onUnknown`, and left out. */
export function toPlain(
  value: ScriptValue,
  budget: ScriptBudget,
  place: Place,
  onUnknown: (unknown: Unknown) => void,
): unknown {
  const copy = (inner: ScriptValue): unknown => toPlain(inner, budget, place, onUnknown)
  return budget.nest(place, () => {
    if (typeof value === 'string') budget.spendOnText(value.length, place)
    if (isPrimitive(value)) return value
    if (value instanceof Unknown) return onUnknown(value)
    if (value instanceof ScriptList) return value.values.map(copy)
    if (!(value instanceof Table)) return undefined
    value.gaps.forEach(onUnknown)
    for (const key of value.cells.keys()) budget.spendOnText(key.length, place)
    return value.text ?? Object.fromEntries([...value.cells].map(([key, cell]) => [key, copy(cell.value)]))
  })
}
