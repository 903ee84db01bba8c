import { posix } from 'node:path'
import type { Place } from '../../problems/problem.js'
import { ImportedSettings, type TopLink } from '../setting.js'

const MAX_TOP_LINKS = 7

/** Sets the imported settings of the whole site, or of one language. */
export class SettingsBuilder {
  constructor(
    /** The docs folder, from which the paths of settings start. */
    private readonly folder: string,
    private readonly prefix: string[] = [],
    readonly fields = new ImportedSettings(),
  ) {}

  /** Adds a language, and gives its table. */
  language({ key, lang, label }: { key: string; lang: string; label?: string }, place: Place): SettingsBuilder {
    const table = new SettingsBuilder(this.folder, ['languages', key], this.fields)
    table.set([], Object.assign(Object.create(null), { lang, label }), place)
    return table
  }

  /** An undefined value sets nothing. */
  set(key: string | string[], value: unknown, place: Place): void {
    this.fields.set([...this.prefix, ...[key].flat()], { place }, value)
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
    this.fields.setLinks([...this.prefix, 'topnav'], shown.slice(0, MAX_TOP_LINKS))
    this.fields.setLinks([...this.prefix, 'topnav_more'], [...shown.slice(MAX_TOP_LINKS), ...inMenu])
  }
}
