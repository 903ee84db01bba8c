import type { Fields, KeyPath, PlacedFields, PlaceOf } from '../formats/document.js'
import { asFlag, asTable, asText, asTexts, valueAt } from '../formats/values.js'
import type { Place } from '../problems/problem.js'

/** A value of a config file that knows where it was written. One of the wrong kind reads as if it were missing. */
export class Setting {
  constructor(
    readonly value: unknown,
    private readonly placeOf: PlaceOf,
    private readonly path: KeyPath = [],
  ) {}

  get(...keys: string[]): Setting {
    return new Setting(valueAt(this.value, keys), this.placeOf, [...this.path, ...keys])
  }

  get place(): Place {
    return this.placeOf(this.path)
  }

  /** It has a value, other than an empty one. */
  get isSet(): boolean {
    return this.text !== undefined || this.value === true || this.list.length + this.entries.length > 0
  }

  get text(): string | undefined {
    return asText(this.value)
  }

  get flag(): boolean | undefined {
    return asFlag(this.value)
  }

  get list(): Setting[] {
    const items: unknown[] = Array.isArray(this.value) ? this.value : []
    return items.map((item, index) => new Setting(item, this.placeOf, [...this.path, index]))
  }

  /** The texts of a list, or the one text. */
  get texts(): string[] {
    return asTexts(this.value)
  }

  get entries(): [key: string, value: Setting][] {
    return Object.keys(this.fields).map((key) => [key, this.get(key)])
  }

  get fields(): Fields {
    return asTable(this.value)
  }
}

export interface TopLink {
  title: string
  url: string
  place: Place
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

  /** Each link keeps its own place, since they may come from several files. */
  setLinks(path: string[], links: TopLink[]): void {
    this.set(path, { place: {} }, [])
    for (const [index, { place, ...link }] of links.entries()) this.set([...path, String(index)], { place }, link)
  }

  readonly placeOf: PlaceOf = (path) => {
    const starts = path.map((_, cut) => path.slice(0, path.length - cut).join('\0'))
    return starts.map((start) => this.#sources.get(start)).find(Boolean)?.place ?? {}
  }
}
