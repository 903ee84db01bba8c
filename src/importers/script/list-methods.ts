import type { Place } from '../../problems/problem.js'
import { inDoubt, type Interpreter } from './scope.js'
import {
  builtIn,
  ScriptFunction,
  type Cell,
  firstUnknown,
  ScriptList,
  type ScriptValue,
  toPrimitive,
  Unknown,
} from './values.js'

interface ListCall {
  list: ScriptList
  args: ScriptValue[]
  place: Place
  interpreter: Interpreter
  /** Calls the first argument on an item. An unknown item may stand for many, so it stays unknown. */
  visit: (cell: Cell, index: number) => ScriptValue
}

type ListMethod = (call: ListCall) => ScriptValue

const cellsOf = (values: ScriptValue[], place: Place): Cell[] => ScriptList.of(values, place).cells

function flatten(cells: Cell[], depth: number, call: ListCall): Cell[] {
  return cells.flatMap((cell) => {
    const { value } = cell
    if (!(value instanceof ScriptList) || depth < 1) return [cell]
    call.interpreter.budget.spend(value.cells.length, call.place)
    return call.interpreter.budget.nest(call.place, () => flatten(value.cells, depth - 1, call))
  })
}

function mapped({ list, visit }: ListCall): Cell[] {
  return [...list.cells].map((cell, index) => ({ value: visit(cell, index), place: cell.place }))
}

/** The index of the first item on which the callback gives `wanted`. */
function indexWhere({ list, visit }: ListCall, wanted = true): number | Unknown {
  for (const [index, cell] of [...list.cells].entries()) {
    const result = visit(cell, index)
    if (result instanceof Unknown) return result
    if (!!result === wanted) return index
  }
  return -1
}

function then(index: number | Unknown, next: (index: number) => ScriptValue): ScriptValue {
  return index instanceof Unknown ? index : next(index)
}

function indexOf({ list: { values }, args: [wanted] }: ListCall): number | Unknown {
  return values.includes(wanted) ? values.indexOf(wanted) : (firstUnknown([wanted, ...values]) ?? -1)
}

function withNumbers(
  { args, place }: ListCall,
  work: (...numbers: (number | undefined)[]) => ScriptValue,
): ScriptValue {
  const numeric = builtIn('slice', (given) => work(...given.map((arg) => (arg === undefined ? arg : Number(arg)))))
  return numeric.call(args.slice(0, 2), place)
}

function sorted({ args: [compare], place, interpreter }: ListCall, list: ScriptList): ScriptValue {
  let unknown: Unknown | undefined
  list.cells.sort(({ value: a }, { value: b }) => {
    const [left, right] = [toPrimitive(a, place), toPrimitive(b, place)].map((one) =>
      one instanceof Unknown ? '' : String(one),
    )
    interpreter.budget.spendOnText(left!.length + right!.length, place)
    const order =
      compare instanceof ScriptFunction ? compare.call([a, b], place) : Number(left! > right!) - Number(left! < right!)
    if (order instanceof Unknown) unknown ??= order
    return typeof order === 'number' ? order : 0
  })
  return unknown ?? list
}

function insert({ list, args, place, interpreter: { doubt } }: ListCall, at: number): number {
  const after = list.cells.splice(at)
  for (const cell of [...cellsOf(doubt ? [doubt] : args, place), ...after]) list.cells.push(cell)
  return list.cells.length
}

const METHODS: Record<string, ListMethod> = {
  map: (call) => new ScriptList(mapped(call)),
  flatMap: (call) => new ScriptList(flatten(mapped(call), 1, call)),
  forEach: (call) => void mapped(call),
  filter: ({ list, visit }) =>
    new ScriptList(
      [...list.cells].flatMap((cell, index) => {
        const keeps = visit(cell, index)
        return keeps instanceof Unknown ? [{ ...cell, value: keeps }] : keeps ? [cell] : []
      }),
    ),
  find: (call) => then(indexWhere(call), (index) => call.list.cells[index]?.value),
  findIndex: (call) => indexWhere(call),
  some: (call) => then(indexWhere(call), (index) => index >= 0),
  every: (call) => then(indexWhere(call, false), (index) => index < 0),
  indexOf,
  includes: (call) => then(indexOf(call), (index) => index >= 0),
  reduce({ list, args: [step, ...start], place }) {
    if (!(step instanceof ScriptFunction)) return new Unknown('the callback of reduce()', place)
    const [first, ...rest] = [...start.slice(0, 1), ...list.values]
    return rest.reduce<ScriptValue>(
      (sum, item, at) => step.call([sum, item, at + (start.length ? 0 : 1), list], place),
      first,
    )
  },
  flat: (call) => withNumbers(call, (depth = 1) => new ScriptList(flatten(call.list.cells, depth, call))),
  concat: (call) => new ScriptList([...call.list.cells, ...flatten(cellsOf(call.args, call.place), 1, call)]),
  slice: (call) => withNumbers(call, (start, end) => new ScriptList(call.list.cells.slice(start, end))),
  at: (call) => withNumbers(call, (index = 0) => call.list.cells.at(index)?.value),
  join: ({ list, args: [separator = ','], place, interpreter }) =>
    builtIn('join', ([between, ...items]) => {
      for (const item of items) interpreter.budget.spendOnText(`${item}${between}`.length, place)
      return items.join(String(between))
    }).call([separator, ...list.values], place),
  sort: (call) => sorted(call, call.list),
  toSorted: (call) => sorted(call, new ScriptList([...call.list.cells])),
  reverse: ({ list }) => list.cells.reverse() && list,
  toReversed: ({ list }) => new ScriptList(list.cells.toReversed()),
  push: (call) => insert(call, call.list.cells.length),
  unshift: (call) => insert(call, 0),
  pop: ({ list, interpreter }) => interpreter.doubt ?? list.cells.pop()?.value,
  shift: ({ list, interpreter }) => interpreter.doubt ?? list.cells.shift()?.value,
  splice: (call) =>
    withNumbers(call, (start = 0, count = Infinity) => {
      const at = start < 0 ? Math.max(0, call.list.cells.length + start) : start
      const removed = call.interpreter.doubt ?? new ScriptList(call.list.cells.splice(at, count))
      insert({ ...call, args: call.args.slice(2) }, at)
      return removed
    }),
}

export function listMethod(list: ScriptList, name: string, interpreter: Interpreter): ScriptFunction | undefined {
  if (!Object.hasOwn(METHODS, name)) return undefined
  return new ScriptFunction((args, place) => {
    interpreter.budget.spend(args.length + (name === 'push' || name === 'at' ? 0 : list.cells.length), place)
    const visit = ({ value }: Cell, index: number): ScriptValue => {
      const [callback] = args
      if (!(callback instanceof ScriptFunction))
        return firstUnknown([callback]) ?? new Unknown(`the callback of ${name}()`, place)
      if (!(value instanceof Unknown)) return callback.call([value, index, list], place)
      inDoubt(interpreter, value, () => callback.call([value, value, list], place))
      return value
    }
    return METHODS[name]!({ list, args, place, interpreter, visit })
  })
}
