import type { Place } from '../../problems/problem.js'
import { type ScriptBudget, nestedTooDeep } from './budget.js'
import { fromPlain, toPlain } from './plain-data.js'
import { ScriptFunction, ScriptList, type ScriptValue, Table, Unknown } from './values.js'

const MAX_LEVELS = 64
const STEPS_PER_ITEM = 5
const STEPS_PER_CALL = 500

export interface OptionReader {
  budget: ScriptBudget
  /** Called when an option that is not known is asked for its value. `name` is its nearest key. */
  onUnknown: (unknown: Unknown, name: string, place: Place) => void
}

/**
 * A value of a config, for importers to read. Asking for the wrong type gives nothing. So does an unknown value, with
 * a note, which is why the options that no importer reads cause none.
 */
export class ScriptOption {
  constructor(
    private readonly value: ScriptValue,
    readonly place: Place,
    private readonly reader: OptionReader,
    private readonly name = '',
    private readonly level = 0,
  ) {
    if (level > MAX_LEVELS) throw nestedTooDeep(MAX_LEVELS, place)
  }

  /** Whether it has a value, known or not, that is not `null` or `false`. */
  get isSet(): boolean {
    return this.value !== undefined && this.value !== null && this.value !== false
  }

  get kind(): 'list' | 'table' | 'function' | 'unknown' | 'primitive' {
    if (this.value instanceof ScriptList) return 'list'
    if (this.value instanceof Table) return 'table'
    return this.value instanceof ScriptFunction ? 'function' : this.value instanceof Unknown ? 'unknown' : 'primitive'
  }

  get text(): string | undefined {
    const value = this.#known()
    const text = value instanceof Table ? value.text : typeof value === 'number' ? String(value) : value
    if (typeof text !== 'string') return undefined
    this.reader.budget.spendOnText(text.length, this.place)
    return text
  }

  get flag(): boolean | undefined {
    const value = this.#known()
    return typeof value === 'boolean' ? value : undefined
  }

  /** As JSON would hold it. */
  get plain(): unknown {
    return toPlain(this.value, this.reader.budget, this.place, (unknown) => this.#report(unknown))
  }

  get items(): ScriptOption[] {
    const value = this.#known()
    if (!(value instanceof ScriptList)) return []
    this.reader.budget.spend(value.cells.length * STEPS_PER_ITEM, this.place)
    return value.cells.map((cell) => this.#child(cell.value, cell.place))
  }

  get entries(): [key: string, option: ScriptOption][] {
    const value = this.#known()
    if (!(value instanceof Table)) return []
    this.reader.budget.spend(value.cells.size * STEPS_PER_ITEM, this.place)
    for (const gap of value.gaps) this.#report(gap, gap.place)
    return [...value.cells.keys()].map((key) => [key, this.get(key)])
  }

  /** If it is a package's export or the result of calling one: which package, and the call's first argument. */
  get imported(): { package: string; argument: ScriptOption } | undefined {
    const origin = this.value instanceof Unknown ? this.value.origin : undefined
    return origin && { package: origin.package, argument: this.#child(origin.args?.[0], this.place) }
  }

  /** The option at a path of keys. Below an unknown lies that unknown. */
  get(...keys: string[]): ScriptOption {
    const [key, ...rest] = keys
    if (key === undefined || this.value instanceof Unknown) return this
    const table = this.value instanceof Table ? this.value : undefined
    const cell = table?.cells.get(key)
    if (!cell) for (const gap of table?.gaps ?? []) this.#report(gap, gap.place)
    return this.#child(cell?.value, cell?.place.file ? cell.place : this.place, key).get(...rest)
  }

  /** This option if it has a value, or else the other. */
  or(other: ScriptOption): ScriptOption {
    return this.value === undefined ? other : this
  }

  /** What it returns for these plain values, if it is a function; otherwise itself. */
  call(...args: unknown[]): ScriptOption {
    if (!(this.value instanceof ScriptFunction)) return this
    const { budget } = this.reader
    budget.grant(STEPS_PER_CALL)
    return this.#child(
      this.value.call(
        args.map((arg) => fromPlain(arg, budget, this.place)),
        this.place,
      ),
      this.place,
    )
  }

  #child(value: ScriptValue, place: Place, name = this.name): ScriptOption {
    return new ScriptOption(value, place, this.reader, name, this.level + 1)
  }

  #known(): ScriptValue {
    return this.value instanceof Unknown ? this.#report(this.value) : this.value
  }

  #report(unknown: Unknown, place = this.place): undefined {
    this.reader.onUnknown(unknown, this.name, place)
    return undefined
  }
}
