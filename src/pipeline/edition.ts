import type { PythonApi } from '../api/python/python-api.js'
import type { Config } from '../config/config.js'
import type { SiteConfig } from '../config/load-config.js'
import type { Content } from '../content/arrange.js'
import type { Mount } from '../content/page.js'
import type { SiteFiles } from '../files/site-files.js'
import type { FileTree } from '../files/tree.js'
import type { KeyPath } from '../formats/document.js'
import type { History } from '../git/history.js'
import type { Layouts } from '../layout/layouts.js'
import type { Strings } from '../layout/strings.js'
import type { TemplateFiles } from '../layout/template-files.js'
import type { ThemeAssets } from '../layout/theme-assets.js'
import type { PageIndex } from '../links/page-index.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import type { Problems } from '../problems/problems.js'
import type { Domain } from './site.js'
import type { Source } from './source.js'

/** The docs of one domain, today or at an old version. It has an edition for each language. */
export interface Root {
  source: Source
  config: SiteConfig
  problems: Problems
  domain?: Domain
  oldVersion?: OldVersion & { commit: string }
}

/** An earlier state of the docs, read from git. */
export interface OldVersion {
  title: string
  ref: string
  /** `/v1.9` */
  path: string
  /** Where the config asks for it. */
  key: KeyPath
}

export interface Language {
  /** Of its `[languages]` table; none if the site has one language. */
  key?: string
  /** For `lang` attributes: `pt-BR`. */
  code: string
  label: string
  /** `/ja`; empty for the language of the root. */
  path: string
  /** The folders that hold its own files. */
  folders: string[]
  /** Whether the docs are written in it, so that none of its pages is a translation. */
  isOriginal: boolean
}

/** What to read for one edition, and where its files go. */
export interface EditionPlan {
  root: Root
  language: Language
  source: Source
  config: Config
  files: SiteFiles
  assets: ThemeAssets
}

export interface SitePlan {
  /** The editions of one root follow each other, that of the root's own language first. */
  editions: EditionPlan[]
  files: SiteFiles
  domains: Domain[]
  /** The one that is built at the root of the output. */
  domain?: Domain
}

/** An edition whose pages are read, rendered and arranged, but not yet linked or laid out. */
export interface Edition extends EditionPlan {
  tree: FileTree
  mounts: Mount[]
  content: Content
  index: PageIndex
  /** By the page's file. */
  rendered: Map<string, RenderedMarkdown>
  /** The files of the drafts that are left out. */
  drafts: Set<string>
  history: History
  templates: TemplateFiles
  layouts: Layouts
  strings: Strings
  python?: PythonApi
}
