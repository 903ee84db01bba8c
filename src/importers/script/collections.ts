import type { Place } from '../../problems/problem.js'
import { call } from './functions.js'
import { itemsOf, readMember } from './members.js'
import type { Interpreter } from './scope.js'
import { firstUnknown, ScriptFunction, ScriptList, type ScriptValue, Table, type Unknown } from './values.js'

/** `new Map(…)` or `new Set(…)`. Once one may hold an unknown key, all that is read from it is unknown. */
export function collectionOf(kind: 'Map' | 'Set', source: ScriptValue, interpreter: Interpreter, at: Place): Table {
  const entries = new Map<ScriptValue, ScriptValue>()
  const table = new Table()
  let unknown: Unknown | undefined

  const change = (key: ScriptValue, work: () => unknown): Table => {
    unknown ??= interpreter.doubt ?? firstUnknown([key])
    work()
    table.cells.set('size', { value: unknown ?? entries.size, place: at })
    return table
  }
  const read = (key: ScriptValue, value: ScriptValue): ScriptValue => unknown ?? firstUnknown([key]) ?? value
  const list = (item: (key: ScriptValue, value: ScriptValue) => ScriptValue, place: Place): ScriptValue => {
    interpreter.budget.spend(entries.size, place)
    return (
      unknown ??
      ScriptList.of(
        [...entries].map(([key, value]) => item(key, value)),
        place,
      )
    )
  }
  const pairs = (place: Place): ScriptValue => list((...pair) => ScriptList.of(pair, place), place)
  const put = (key: ScriptValue, value: ScriptValue): Table => change(key, () => entries.set(key, value))

  const methods: Record<string, ScriptFunction['call']> = {
    ...(kind === 'Set'
      ? { add: ([key]) => put(key, key) }
      : { set: ([key, value]) => put(key, value), get: ([key]) => read(key, entries.get(key)) }),
    has: ([key]) => read(key, entries.has(key)),
    delete([key]) {
      const had = read(key, entries.has(key))
      change(key, () => entries.delete(key))
      return had
    },
    clear: () => void change(undefined, () => entries.clear()),
    keys: (_, place) => list((key) => key, place),
    values: (_, place) => list((_key, value) => value, place),
    entries: (_, place) => pairs(place),
    forEach([visit], place) {
      const onPair = new ScriptFunction(([pair]) => {
        const [key, value] = [0, 1].map((index) => readMember(pair, index, interpreter, place))
        return call(visit, 'forEach', [value, key, table], interpreter, place)
      })
      return call(readMember(pairs(place), 'forEach', interpreter, place), 'forEach', [onPair], interpreter, place)
    },
  }
  interpreter.budget.spend(Object.keys(methods).length, at)
  for (const [name, method] of Object.entries(methods))
    table.cells.set(name, { value: new ScriptFunction(method), place: at })
  table.items = kind === 'Set' ? (place) => list((key) => key, place) : pairs

  table.cells.set('size', { value: 0, place: at })
  for (const { value, place } of itemsOf(source ?? new ScriptList(), interpreter, at)) {
    if (kind === 'Set') put(value, value)
    else put(readMember(value, 0, interpreter, place), readMember(value, 1, interpreter, place))
  }
  return table
}
