import type { Place } from '../../problems/problem.js'
import { listMethod } from './list-methods.js'
import type { Interpreter } from './scope.js'
import { regexMethod, textMethod } from './text-methods.js'
import {
  ScriptFunction,
  type Cell,
  ScriptList,
  Regex,
  type ScriptValue,
  Table,
  toPrimitive,
  Unknown,
} from './values.js'

const INDEX = /^(?:0|[1-9]\d{0,8})$/

function keyOf(key: ScriptValue, { budget }: Interpreter, place: Place): string | Unknown {
  const primitive = toPrimitive(key, place)
  if (typeof primitive === 'string') budget.spendOnText(primitive.length, place)
  return primitive instanceof Unknown ? primitive : String(primitive)
}

/** `owner[key]`. There are no prototypes: what is not listed here does not exist. */
export function readMember(owner: ScriptValue, key: ScriptValue, interpreter: Interpreter, place: Place): ScriptValue {
  const name = keyOf(key, interpreter, place)
  if (name instanceof Unknown) return name
  if (owner instanceof Unknown) {
    const { origin } = owner
    return new Unknown(owner.cause, owner.place, origin && !origin.args ? { ...origin, name } : undefined)
  }
  if (owner instanceof Table) return owner.cells.has(name) ? owner.get(name) : owner.gaps.values().next().value
  let member: ScriptValue
  if (owner instanceof ScriptList) {
    if (name === 'length') return owner.cells.length
    if (INDEX.test(name)) return owner.cells[Number(name)]?.value
    member = listMethod(owner, name, interpreter)
  } else if (typeof owner === 'string') {
    if (name === 'length') return owner.length
    if (INDEX.test(name)) return owner[Number(name)]
    member = textMethod(owner, name, interpreter.budget)
  } else if (owner instanceof Regex) member = regexMethod(owner, name, interpreter.budget)
  else if (owner instanceof ScriptFunction) member = owner.statics?.get(name)
  else if (owner === null || owner === undefined) return new Unknown(`"${name}" of a value that is not set`, place)
  else if (name === 'toString')
    member = new ScriptFunction((args) => (args.length ? new Unknown('a radix', place) : String(owner)))
  // As in `item.text ?? item`, where the item may be a string.
  return member ?? (owner instanceof ScriptFunction ? new Unknown(`"${name}" of a function`, place) : undefined)
}

/** `owner[key] = value` */
export function writeMember(owner: ScriptValue, key: ScriptValue, cell: Cell, interpreter: Interpreter): void {
  const name = keyOf(key, interpreter, cell.place)
  if (owner instanceof Table) {
    if (name instanceof Unknown) owner.gaps.add(name)
    else owner.cells.set(name, cell)
  } else if (owner instanceof ScriptList) {
    if (name instanceof Unknown) owner.cells.push({ ...cell, value: name })
    else if (INDEX.test(name)) {
      interpreter.budget.spend(Number(name) - owner.cells.length, cell.place)
      while (owner.cells.length < Number(name)) owner.cells.push({ ...cell, value: undefined })
      owner.cells[Number(name)] = cell
    }
  }
}

/** The items that `...value` or `for (… of value)` gives. One unknown item stands for all that are not known. */
export function itemsOf(source: ScriptValue, { budget }: Interpreter, place: Place): Cell[] {
  const value = source instanceof Table && source.items ? source.items(place) : source
  if (!(value instanceof ScriptList) && typeof value !== 'string') {
    return [{ value: value instanceof Unknown ? value : new Unknown('a value that is not a list', place), place }]
  }
  budget.spend(value instanceof ScriptList ? value.cells.length : value.length, place)
  return value instanceof ScriptList ? [...value.cells] : ScriptList.of([...value], place).cells
}

/** `{ ...table, ...source }` */
export function spreadInto(table: Table, source: ScriptValue, interpreter: Interpreter, place: Place): Table {
  if (source instanceof Unknown) table.gaps.add(source)
  else if (source instanceof Table) {
    interpreter.budget.spend(source.cells.size + source.gaps.size, place)
    for (const [key, cell] of source.cells) table.cells.set(key, cell)
    for (const gap of source.gaps) table.gaps.add(gap)
  } else if (source instanceof ScriptList || typeof source === 'string') {
    itemsOf(source, interpreter, place).forEach((cell, index) => table.cells.set(String(index), cell))
  }
  return table
}
