import { posix } from 'node:path'
import type { Fields, KeyPath, PlacedFields } from '../../formats/document.js'
import type { Place } from '../../problems/problem.js'

export interface TopLink {
  title: string
  url: string
  place: Place
}

const MAX_TOP_LINKS = 7

/** Collects imported settings, each with its place in the other generator's config. */
export class SettingsBuilder {
  constructor(
    /** The docs folder, from which the paths of settings start. */
    private readonly folder: string,
    private readonly prefix: string[] = [],
    private readonly data: Fields = Object.create(null) as Fields,
    private readonly places = new Map<string, Place>(),
  ) {}

  get fields(): PlacedFields {
    const placeOf = (path: KeyPath): Place =>
      this.places.get(path.join('\0')) ?? (path.length ? placeOf(path.slice(0, -1)) : {})
    return { data: this.data, placeOf }
  }

  /** The `[languages]` table of this key. */
  language(key: string, place: Place): SettingsBuilder {
    this.set(['languages', key], Object.create(null), place)
    return new SettingsBuilder(this.folder, ['languages', key], this.data, this.places)
  }

  /** An undefined value sets nothing. */
  set(key: string | string[], value: unknown, place: Place): void {
    if (value === undefined) return
    const path = [...this.prefix, ...[key].flat()]
    const table = path.slice(0, -1).reduce((outer, name) => (outer[name] ??= Object.create(null)) as Fields, this.data)
    table[path.at(-1)!] = value
    this.places.set(path.join('\0'), place)
  }

  copy(key: string | string[], { text, place }: { text: string | undefined; place: Place }): void {
    this.set(key, text || undefined, place)
  }

  /** A path of the repository, as a setting spells it. */
  pathTo(file: string): string {
    return posix.relative(`/${this.folder}`, `/${file}`) || '.'
  }

  /** What does not fit in the top bar joins its menu. */
  setTopLinks(shown: TopLink[], inMenu: TopLink[]): void {
    const lists = { topnav: shown.slice(0, MAX_TOP_LINKS), topnav_more: [...shown.slice(MAX_TOP_LINKS), ...inMenu] }
    for (const [key, links] of Object.entries(lists)) {
      this.set(
        key,
        links.map(({ title, url }) => ({ title, url })),
        {},
      )
      links.forEach(({ place }, index) => this.places.set([...this.prefix, key, index].join('\0'), place))
    }
  }
}
