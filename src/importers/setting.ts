import { type Fields, isFields, type KeyPath, own, type PlacedFields, type PlaceOf } from '../formats/document.js'
import type { Place } from '../problems/problem.js'

/** A value of a config file that knows where it was written. One of the wrong kind reads as if it were missing. */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly placeOf: PlaceOf,
    private readonly path: KeyPath = [],
  ) {}

  get(...keys: string[]): Setting {
    const value = keys.reduce((table, key) => (isFields(table) ? own(table, key) : undefined), this.value)
    return new Setting(value, this.placeOf, [...this.path, ...keys])
  }

  get place(): Place {
    return this.placeOf(this.path)
  }

  /** It has a value, other than an empty one. */
  get isSet(): boolean {
    return this.text !== undefined || this.value === true || this.list.length + this.entries.length > 0
  }

  get text(): string | undefined {
    const { value } = this
    return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined
  }

  get flag(): boolean | undefined {
    const word = typeof this.value === 'boolean' ? String(this.value) : (this.text ?? '')
    return /^(true|yes|on|1)$/i.test(word) ? true : /^(false|no|off|0)$/i.test(word) ? false : undefined
  }

  get list(): Setting[] {
    const items: unknown[] = Array.isArray(this.value) ? this.value : []
    return items.map((item, index) => new Setting(item, this.placeOf, [...this.path, index]))
  }

  /** The texts of a list, or the one text. */
  get texts(): string[] {
    return [this, ...this.list].flatMap(({ text }) => text ?? [])
  }

  get entries(): [key: string, value: Setting][] {
    return Object.keys(this.fields).map((key) => [key, this.get(key)])
  }

  get fields(): Fields {
    return isFields(this.value) ? this.value : {}
  }
}

/** Collects our own settings, each with the place of the one that it was made of. */
export class ImportedSettings implements PlacedFields {
  readonly data = Object.create(null) as Fields
  readonly #sources = new Map<string, { place: Place }>()

  /** `key` is one of `config.toml`, with dots, or its path. */
  set(key: string | string[], source: { place: Place; text?: string }, value: unknown = source.text): void {
    if (value === undefined) return
    const path = typeof key === 'string' ? key.split('.') : key
    const table = path.slice(0, -1).reduce((above, name) => (above[name] ??= Object.create(null)) as Fields, this.data)
    table[path.at(-1)!] = value
    this.#sources.set(path.join('\0'), source)
  }

  readonly placeOf: PlaceOf = (path) => {
    const starts = path.map((_, cut) => path.slice(0, path.length - cut).join('\0'))
    return starts.map((start) => this.#sources.get(start)).find(Boolean)?.place ?? {}
  }
}
