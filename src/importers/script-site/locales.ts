import type { Place } from '../../problems/problem.js'

/** A language of a site that keeps each translation in a folder of its docs. */
export interface Locale {
  /** Its `[languages]` key, which is the name of its folder if it has one. */
  key: string
  lang: string
  label?: string
  /** What the generator puts before its URLs: `/ja`, or nothing. */
  prefix: string
  place: Place
}

/** A site's languages. The first is the original, which is built at our root even if its URLs have a prefix. */
export class Locales {
  constructor(readonly all: [Locale, ...Locale[]]) {}

  ofEdition(languagePath: string): Locale {
    return this.all.find(({ key }) => `/${key}`.toLowerCase() === languagePath.toLowerCase()) ?? this.all[0]
  }

  /** The one whose prefix a path from the root has. */
  ofPath(path: string): Locale | undefined {
    return this.all.find(({ prefix }) => prefix && `${path}/`.startsWith(`${prefix}/`))
  }

  withoutPrefix(path: string): string {
    return path.slice(this.ofPath(path)?.prefix.length ?? 0) || '/'
  }

  /** A path of any language, from the root of this edition. */
  inEdition(path: string, languagePath: string): string {
    return (languagePath ? '' : this.all[0].prefix) + this.withoutPrefix(path)
  }
}
