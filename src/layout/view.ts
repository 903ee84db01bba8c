import type { PythonApi } from '../api/python/python-api.js'
import type { Config } from '../config/config.js'
import type { Content } from '../content/arrange.js'
import type { Page } from '../content/page.js'
import type { EnvScope } from '../env/script.js'
import type { SiteFiles } from '../files/site-files.js'
import type { FileTree } from '../files/tree.js'
import type { Fields } from '../formats/document.js'
import type { Links } from '../links/links.js'
import type { Publisher } from '../links/publisher.js'
import type { Redirects } from '../links/redirects.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import type { Problems } from '../problems/problems.js'
import type { Article } from './article.js'
import type { Chrome } from './chrome.js'
import type { Layouts } from './layouts.js'
import type { Strings } from './strings.js'
import type { ThemeAssets } from './theme-assets.js'

/** A link to another version, language or domain of a page. */
export interface Alternative {
  title: string
  href: string
  isCurrent: boolean
  /** The language's code, or the site's key. */
  key?: string
}

/** What a site knows of the others that are built from the same source. */
export interface Alternatives {
  versionsOf(page: Page): Alternative[]
  languagesOf(page: Page): Alternative[]
  /** The languages that really have the page, if that is more than one. */
  translationsOf(page: Page): Alternative[]
  originalLanguage: string
  sites: Alternative[]
  /** For a page of an old version: the same page in the newest. */
  newestOf(page: Page): Alternative | undefined
  /** For a page that has no translation: the original. */
  originalOf(page: Page): string | undefined
}

/** A page's content with every slot filled. */
export interface Body {
  html(): string
  markdown(): string
  /** The site's files that it shows or links to, other than pages. */
  assets: string[]
  /** The anchors that shortcodes added. */
  ids: string[]
}

/** What layouts and outputs see of one edition. */
export interface SiteView extends Content {
  config: Config
  tree: FileTree
  layouts: Layouts
  links: Links
  assets: ThemeAssets
  chrome: Chrome
  strings: Strings
  data: Fields
  alternatives: Alternatives
  problems: Problems
  files: SiteFiles
  publisher: Publisher
  redirects: Redirects
  /** This edition and its translations. That of the root's language comes first. */
  languages: SiteView[]
  envScope: EnvScope
  python?: PythonApi
  /** The config, templates, data and static files that shape every page. */
  designFiles: string[]
  /** The path of each page's Markdown copy among `files`. */
  markdownCopies: Map<Page, string>
  renderedOf(page: Page): RenderedMarkdown | undefined
  bodyOf(page: Page): Body
  /** The day of its last commit. */
  updatedOn(page: Page): string | undefined
}

export interface PageView {
  site: SiteView
  page: Page
  /** The body's HTML. None while that is being made, which is when shortcodes run. */
  content?: string
  /** The body as the built-in layouts show it, once one has asked. */
  article?: Article
}

/** Computes a value once for each key, and keeps it only as long as the key lives. */
export function oncePer<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>()
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key))
    return values.get(key) as Value
  }
}
