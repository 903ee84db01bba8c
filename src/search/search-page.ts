import type { Section } from '../html/text.js'

/** What the index is told of a page. */
export interface SearchPage {
  /** Relative to the site's root and percent-encoded, such as `guide/setup/`. */
  url: string
  title: string
  description: string
  sections: Section[]
  /** The labels of the navigation entries above it, from the top. */
  place?: string[]
  /** Those of its file and its navigation entry. */
  names?: string[]
  keywords?: string[]
  /** Multiplies its score. */
  boost?: number
  /** Whether it only touches on the subjects of other pages, as release notes do. */
  isAside?: boolean
  /** To other pages. A URL is written like `url`, and may have an anchor. */
  links?: [url: string, text: string][]
  /** Those that its markup defines. */
  abbreviations?: [short: string, long: string][]
}

/** They may be read one at a time, but their number is known from the start. */
export type SearchPages = Iterable<SearchPage> & { length: number }

export interface IndexSettings {
  language: string
  /** Groups of words or phrases that mean the same. */
  synonyms: string[][]
}
