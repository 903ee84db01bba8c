import type { FileTree } from '../files/tree.js'
import type { Fields, PlaceOf } from '../formats/document.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import type { MarkdownOptions } from './markdown-options.js'
import type { DeclaredNav } from './nav-entry.js'

/** Rules that no key of `config.toml` sets. They follow from the generator that the site was written for. */
export interface Conventions {
  /** The top of the sidebar lists pages before folders, unless the author has ordered any of them. */
  pagesBeforeFolders: boolean
  /** Without a declared navigation, its order and labels are worked out from the pages and not from file names alone. */
  infersNavigation: boolean
  /** A page also answers at its file's path less the `01-` prefixes, such as `/README/`. */
  keepsLiteralUrls: boolean
  /** Without a home page, the root redirects to the first page of the navigation. */
  opensAtFirstPage: boolean
  /** The top bar has a link to each section, besides those of `topnav`. */
  linksToSections: boolean
  /** Folders that override others in the language of a `[languages]` key. */
  translatedFolders?: { language: string; original: string; translation: string }[]
  /** Versions that are kept as copies: the docs folder and sections, in the picker's order. */
  versionFolders?: { title: string; folder: string; isLatest: boolean }[]
  /** A link that climbs out of the site, such as `../std/`, leads to another site on the same host. */
  linksToNeighbours?: boolean
  /** A relative link that names no Markdown file starts from its page's URL, before it is tried as a file's path. */
  linksByUrl?: boolean
  /** A link to a Markdown file, unless it starts with `./` or `../`, may start from the folder of its page's section. */
  linksFromSection?: boolean
  /** Where a file of the repository is edited; empty for no link. */
  editUrlOf?: (file: string) => string
  markdown: MarkdownOptions
  /** A script of our own for the home page, where the generator kept its URLs in that page's anchor. */
  homeScript?: string
  /** Folders of the repository that are published whole, each at a path from the site's root. */
  staticFolders: { folder: string; url: string }[]
  /** Whether a file of the docs folder that is no Markdown is published, though no page links to it. */
  isCopied?: (file: string) => boolean
  /** Whether a file is a page, or a folder may hold pages. `byDefault` is our own answer. */
  isPage?: (path: string, entry: { isFolder: boolean; byDefault: boolean }) => boolean
  /** Changes or adds pages, before drafts are left out and Markdown is rendered. */
  adaptPages?: (pages: PageFacts[], context: RuleContext) => PageEdit[] | Promise<PageEdit[]>
  /** From the root of the page's language, not percent-encoded: `/a/`, `/a.html` or `/a`. Undefined for our own. */
  urlOf?: (page: TitledPageFacts, languagePath: string) => string | undefined
  /** That of the docs folder or of a section. Undefined for our own. */
  navigationOf?: (section: string, pages: RoutedPageFacts[], context: RuleContext) => DeclaredNav | undefined
}

/** What a rule sees of a page. Paths are those of the repository. */
export interface PageFacts {
  /** Where it shows in the docs: a translation has the path of its original. */
  file: string
  realFile: string
  /** The docs folder, or the source of the section that it lies in. */
  section: string
  /** From that folder, without the extension. */
  stem: string
  /** Its front matter. */
  fields: Fields
  placeOf: PlaceOf
  body: string
  bodyLine: number
}

export interface TitledPageFacts extends PageFacts {
  /** From its front matter, else its first heading. */
  title: string | undefined
  /** Whether it is the `index` or `README` that stands for its folder. */
  isIndex: boolean
}

export interface RoutedPageFacts extends TitledPageFacts {
  url: string
}

export interface PageEdit {
  /** The `file` of the page to change. Any other path in the docs or a section adds a page. */
  file: string
  /** These override its front matter. An undefined value removes a field. */
  fields?: Fields
  body?: string
  /** Where each line of `body` was written, if that is not the same line of the page's file. */
  origins?: Required<Place>[]
  /** The `file` of each post that it lists. The first page to list a post is its blog. */
  lists?: string[]
}

export interface RuleContext {
  /** With the files of this language in place of the originals. */
  tree: FileTree
  lang: string
  /** `/ja`; empty for the language of the root. */
  languagePath: string
  /** Where the site is really served, in this language. */
  basePath: string
  origin?: string
  /** The repository on GitHub. */
  remoteUrl?: string
  problems: Problems
}

export const PLAIN_CONVENTIONS: Conventions = {
  pagesBeforeFolders: false,
  infersNavigation: true,
  keepsLiteralUrls: false,
  opensAtFirstPage: false,
  linksToSections: true,
  markdown: {},
  staticFolders: [],
}

/** For a site with a `config.toml`. It may have been written for moat, whose config is ours, so it keeps moat's rules. */
export const CONFIG_FILE_CONVENTIONS: Conventions = {
  ...PLAIN_CONVENTIONS,
  pagesBeforeFolders: true,
  infersNavigation: false,
  keepsLiteralUrls: true,
}
