import type { Variables } from '../env/variables.js'
import type { PlaceOf } from '../formats/document.js'
import type { Location } from '../formats/url.js'
import type { Submodule } from '../git/submodules.js'
import type { Conventions } from './conventions.js'
import type { ImportSummary } from './import.js'
import type { Settings } from './schema.js'

/** Where the docs are kept on GitHub. */
export interface Remote {
  url: string
  /** The default branch, or `HEAD`. */
  branch: string
  submodules: Submodule[]
  /** Whether a path starts with the name of a branch or tag that has the rest of it. */
  isOnBranch: (path: string) => boolean
}

/** What the plan adds to the settings: where an edition is read from, and where it is served. */
export interface EditionFacts extends Location {
  /** The source folder, as a path in the repository. */
  folder: string
  lang: string
  /** The part of the base path that a preview adds: `/pr-preview/pr-7`. */
  previewPath: string
  /** The part that an old version adds after that: `/v1.9`. */
  versionPath: string
  /** The part that a translation adds last: `/ja`. */
  languagePath: string
  /** Whether a path of the repository is missing because this domain excludes it. */
  isExcluded: (path: string) => boolean
  /** Whether a path of the repository lies in a folder of this edition's language. */
  isTranslated: (path: string) => boolean
  /** Whether search engines are to leave the whole site alone. */
  noindex: boolean
  /** Whether readers get this build: it is no preview, and not one of `dev` or `diff`. */
  isLive: boolean
}

/** All that the build of one edition is told. It is frozen. */
export interface Config
  extends Omit<Settings, 'site_name' | 'base_path' | 'site_url' | 'repo_url'>, EditionFacts, Conventions {
  siteName: string
  /** Neither the config nor the repository names the site, so its home page will. */
  isUnnamed: boolean
  remote?: Remote
  variables: Variables
  imported?: ImportSummary
  /** The files that it was read from. */
  files: string[]
  placeOf: PlaceOf
}

/** The whole URL of a path that has the base path, if the site's host is known. */
export function absoluteUrl({ origin }: Config, href: string): string {
  return origin && href.startsWith('/') && !href.startsWith('//') ? origin + href : href
}
