import type { Location } from './location.js'
import type { Settings } from './schema.js'
import type { PlaceOf } from './validate.js'

/** Where the docs are kept on GitHub. */
export interface Remote {
  url: string
  /** The default branch, or `HEAD`. */
  branch: string
}

/** All that one site's build is told: the config file's settings, and what flags and the surroundings add. */
export interface Config extends Omit<Settings, 'site_name' | 'base_path' | 'site_url' | 'repo_url'>, Location {
  /** The source folder, as a path in the repository. */
  folder: string
  siteName: string
  /** The end of the base path that a translation adds: `/ja`. */
  languagePath: string
  /** The end of the root's base path that a preview adds: `/pr-preview/pr-7`. */
  previewPath: string
  /** Whether a path of the repository is missing because this domain excludes it. */
  isExcluded: (path: string) => boolean
  /** Whether a path of the repository lies in a folder of this edition's language. */
  isTranslated: (path: string) => boolean
  remote?: Remote
  /** Whether search engines are to leave the whole site alone. */
  noindex: boolean
  hasFile: boolean
  placeOf: PlaceOf
}

/** The whole address of a path that has the base path, if the site's host is known. */
export function absoluteUrl({ origin }: Config, href: string): string {
  return origin && href.startsWith('/') && !href.startsWith('//') ? origin + href : href
}
