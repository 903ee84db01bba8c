import type { Place } from '../../problems/problem.js'
import { collectionOf } from './collections.js'
import { itemsOf, readMember, spreadInto, writeMember } from './members.js'
import { call } from './functions.js'
import { fromPlain, toPlain } from './plain-data.js'
import type { Interpreter } from './scope.js'
import {
  builtIn,
  ScriptFunction,
  firstUnknown,
  ScriptList,
  type Primitive,
  Regex,
  type ScriptValue,
  Table,
  Unknown,
} from './values.js'

const identity = new ScriptFunction(([value]) => value)

/** The parts of JavaScript's standard library that configs use. Each config gets its own, since it may change them. */
export function standardGlobals(interpreter: Interpreter): Record<string, ScriptValue> {
  const { budget } = interpreter
  const ofText = (name: string, work: (text: string, place: Place, more: Primitive[]) => ScriptValue): ScriptFunction =>
    builtIn(name, ([text, ...more], place) => {
      budget.spendOnText([text, ...more].join('').length, place)
      return work(String(text), place, more)
    })
  const ofNumbers = (work: (...numbers: number[]) => number): ScriptFunction =>
    builtIn(work.name, (args) => work(...args.map(Number)))
  const stringify = new ScriptFunction(([value], place) => {
    let unknown: Unknown | undefined
    const plain = toPlain(value, budget, place, (found) => void (unknown ??= found))
    return unknown ?? JSON.stringify(plain)
  })
  const parse = ofText('JSON.parse', (text, place) => fromPlain(JSON.parse(text), budget, place))
  const from = new ScriptFunction(([source, map], place) => {
    const list = new ScriptList(itemsOf(source, interpreter, place))
    return map ? call(readMember(list, 'map', interpreter, place), 'map', [map], interpreter, place) : list
  })
  return {
    undefined,
    NaN,
    Infinity,
    Object: objectFunctions(interpreter),
    Array: Table.of({
      from,
      isArray: new ScriptFunction(([value]) => firstUnknown([value]) ?? value instanceof ScriptList),
    }),
    Boolean: new ScriptFunction(([value]) => firstUnknown([value]) ?? !!value),
    String: ofText('String', (text) => text),
    Number: ofText('Number', Number),
    parseInt: ofText('parseInt', (text, _, [radix]) => parseInt(text, Number(radix))),
    parseFloat: ofText('parseFloat', parseFloat),
    encodeURI: ofText('encodeURI', encodeURI),
    encodeURIComponent: ofText('encodeURIComponent', encodeURIComponent),
    decodeURIComponent: ofText('decodeURIComponent', decodeURIComponent),
    Math: Table.of({ min: ofNumbers(Math.min), max: ofNumbers(Math.max), floor: ofNumbers(Math.floor) }),
    JSON: Table.of({ parse, stringify }),
    structuredClone: new ScriptFunction((args, place) => parse.call([stringify.call(args, place)], place)),
    Promise: Table.of({ resolve: identity, all: identity }),
    RegExp: ofText('RegExp', (source, _, [flags = '']) => new Regex(source, String(flags))),
    URL: ofText('URL', (text, _, [base]) => urlTable(new URL(text, base === undefined ? base : String(base)))),
    Map: new ScriptFunction(([source], place) => collectionOf('Map', source, interpreter, place)),
    Set: new ScriptFunction(([source], place) => collectionOf('Set', source, interpreter, place)),
    Date: builtIn('Date', dateTable),
  }
}

/** Enough for the year of a copyright line, and to sort posts. */
function dateTable(args: Primitive[], place: Place): ScriptValue {
  const [given] = args
  const isPlain = args.length === 1 && /^\d{4}-\d\d-\d\d/.test(String(given))
  const date = isPlain ? new Date(String(given)) : args.length === 0 ? new Date() : undefined
  if (!date) return new Unknown('a date', place)
  const table = Table.of({ getFullYear: new ScriptFunction(() => date.getUTCFullYear()) })
  // Today's year is what the site's own generator shows too. Any finer part of the present would make each build differ.
  if (isPlain) table.cells.set('getTime', { value: new ScriptFunction(() => date.getTime()), place })
  return table
}

function urlTable({ href, origin, protocol, host, hostname, pathname, search, hash }: URL): Table {
  const table = Table.of({
    href,
    origin,
    protocol,
    host,
    hostname,
    pathname,
    search,
    hash,
    toString: new ScriptFunction(() => href),
  })
  table.text = href
  return table
}

function objectFunctions(interpreter: Interpreter): Table {
  const listing = (item: (key: string, value: ScriptValue, place: Place) => ScriptValue): ScriptFunction =>
    new ScriptFunction(([source], at) => {
      const { cells, gaps } = spreadInto(new Table(), source, interpreter, at)
      const known = [...cells].map(([key, { value, place }]) => ({ value: item(key, value, place), place }))
      return new ScriptList([...known, ...ScriptList.of([...gaps], at).cells])
    })
  return Table.of({
    keys: listing((key) => key),
    values: listing((_, value) => value),
    entries: listing((key, value, place) => ScriptList.of([key, value], place)),
    freeze: identity,
    assign: new ScriptFunction(([target, ...sources], place) => {
      if (!(target instanceof Table)) return target
      for (const source of sources) spreadInto(target, interpreter.doubt ?? source, interpreter, place)
      return target
    }),
    fromEntries: new ScriptFunction(([entries], at) => {
      const table = new Table()
      for (const { value: entry, place } of itemsOf(entries, interpreter, at)) {
        const [key, value] = [0, 1].map((index) => readMember(entry, index, interpreter, place))
        writeMember(table, key, { value, place }, interpreter)
      }
      return table
    }),
  })
}
