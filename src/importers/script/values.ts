import type { Place } from '../../problems/problem.js'

/**
 * What a script computes with. None of these is a JavaScript object that the script could look into: it sees only
 * the items of a list, the fields of a table, and the methods that `members.ts` lists.
 */
export type ScriptValue = Primitive | ScriptList | Table | ScriptFunction | Regex | Unknown

export type Primitive = string | number | boolean | null | undefined

/** A value, and where it was written. */
export interface Cell {
  value: ScriptValue
  place: Place
}

export class ScriptList {
  constructor(readonly cells: Cell[] = []) {}

  static of(values: ScriptValue[], place: Place): ScriptList {
    return new ScriptList(values.map((value) => ({ value, place })))
  }

  get values(): ScriptValue[] {
    return this.cells.map(({ value }) => value)
  }
}

export class Table {
  readonly cells = new Map<string, Cell>()
  /** Spreads and keys that are not known, so the table may have more fields than these. */
  readonly gaps = new Set<Unknown>()
  /** What it gives as a string, if it stands for a URL. */
  text?: string
  /** What a loop over it gives, if it stands for a `Map` or a `Set`. */
  items?: (place: Place) => ScriptValue

  static of(fields: Record<string, ScriptValue>, place: Place = {}): Table {
    const table = new Table()
    for (const [key, value] of Object.entries(fields)) table.cells.set(key, { value, place })
    return table
  }

  get(key: string): ScriptValue {
    return this.cells.get(key)?.value
  }
}

export class ScriptFunction {
  constructor(
    readonly call: (args: ScriptValue[], place: Place) => ScriptValue,
    /** Such as the `from` of `Array.from`. */
    readonly statics?: Table,
  ) {}
}

export class Regex {
  constructor(
    readonly source: string,
    readonly flags: string,
  ) {}
}

/** What only running the script would tell. Whatever is computed from it is unknown too. */
export class Unknown {
  constructor(
    /** Completes "it depends on …". */
    readonly cause: string,
    readonly place: Place,
    /** Set on what a package exports, and on the result of calling that. */
    readonly origin?: { package: string; name: string; args?: ScriptValue[] },
  ) {}
}

export function isPrimitive(value: ScriptValue): value is Primitive {
  return typeof value !== 'object' || value === null
}

export function firstUnknown(values: ScriptValue[]): Unknown | undefined {
  return values.find((value) => value instanceof Unknown)
}

/** A value where a string, a number or a key is needed. */
export function toPrimitive(value: ScriptValue, place: Place): Primitive | Unknown {
  if (isPrimitive(value) || value instanceof Unknown) return value
  return (value instanceof Table ? value.text : undefined) ?? new Unknown('an object used as text', place)
}

/** A built-in function of primitives. Any other argument, or an exception, makes its result unknown. */
export function builtIn(name: string, work: (args: Primitive[], place: Place) => ScriptValue): ScriptFunction {
  return new ScriptFunction((args, place) => {
    const primitives = args.map((arg) => toPrimitive(arg, place))
    try {
      return firstUnknown(primitives) ?? work(primitives as Primitive[], place)
    } catch (error) {
      if (![TypeError, RangeError, SyntaxError, URIError].some((kind) => error instanceof kind)) throw error
      return new Unknown(`a call of ${name}() that fails`, place)
    }
  })
}
