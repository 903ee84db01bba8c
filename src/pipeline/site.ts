import type { NavNode } from '../content/nav-node.js'
import type { SecretOptions } from '../env/environment.js'
import type { PageText } from '../env/leaks.js'
import type { FileTree } from '../files/tree.js'
import type { SiteFiles } from '../files/site-files.js'
import type { Fields } from '../formats/document.js'
import type { Redirects } from '../links/redirects.js'
import type { Note, Problem } from '../problems/problem.js'
import type { BuildCache } from './cache.js'
import type { BuildOptions } from './options.js'

/** What the action knows about a site. Options and the config win over it. */
export interface Fallbacks {
  siteName?: string
  /** The URL of the site's root, asked for only if it is needed. */
  siteUrl?: () => Promise<string | undefined>
  defaultBranch?: string
}

/** The library's options, and those that only our own front ends use. */
export interface CompileOptions extends Omit<BuildOptions, 'drafts'>, SecretOptions {
  /** All drafts, or those whose file (a path in the repository) is accepted. */
  drafts?: boolean | ((file: string) => boolean)
  /** Read this in place of the repository's working tree. */
  tree?: FileTree
  /** Read these in place of the files at their paths in the repository. */
  editedFiles?: ReadonlyMap<string, Buffer>
  /** Take dates and renames from the history of this ref, not of `HEAD`. */
  historyRef?: string
  /** Count a `git mv` that is not committed yet as a rename. */
  uncommittedRenames?: boolean
  fallbacks?: Fallbacks
  /** These override the process's environment. */
  variables?: Record<string, string>
  /** Build a preview, to be served from this folder of the site (`/pr-preview/pr-7`): `noindex`, with no sitemap. */
  previewPath?: string
  /** Keeps parsed and rendered pages from one build to the next. */
  cache?: BuildCache
  /** Make no file until it is read. A layout's fault is then a `UserError` thrown by that read. */
  lazy?: boolean
  /** Build today's docs only. A preview always does. */
  skipOldVersions?: boolean
  /** The site is never published. It gets no analytics, and no search for secrets, which would make every file. */
  isUnpublished?: boolean
  /** Where the config has several sites and `site` names none, build this one at the root; `true` is the default. */
  oneSite?: boolean | string
  /** Warn of translations that are older than their originals. */
  checksTranslations?: boolean
  /** Called before old versions are read, to fetch what a shallow checkout lacks. Returns whether it could. */
  fetchVersions?: (root: string, wanted: WantedVersions) => boolean
}

/** For a site that is only looked at or compared, as in `dev` and `diff`. */
export const UNPUBLISHED = { lazy: true, skipOldVersions: true, isUnpublished: true } satisfies CompileOptions

export interface WantedVersions {
  /** Of tags; empty if the config has none. */
  pattern: string
  /** Given the names of the tags that match, returns the full refs of those that are needed. */
  chooseTags: (tags: string[]) => string[]
  /** Branches, tags or commits, as the config names them. */
  refs: string[]
}

export interface SitePage {
  /** Without the base path and not percent-encoded: `/guide/set up/`. */
  url: string
  /** Its document among the site's files. */
  outputPath: string
  title: string
  /** The file of the repository that it comes from; none for the lists and the 404 page that we add. */
  file?: string
  /** Its front matter. */
  fields: Fields
  draft: boolean
  /** The rendered body, as layouts get it in `.Content`. */
  readonly content: string
  /** The site's files that the body shows or links to, other than pages. */
  readonly assets: readonly string[]
  /** The name of its layout. */
  layout: string
  /** Its document in another of the site's layouts, or around another body. */
  layOut(layout: string, content?: string): string
}

/** One of the config's `[sites]`. */
export interface Domain {
  key: string
  hostname: string
  name: string
  isDefault: boolean
}

/** A whole site, in memory. */
export interface Site {
  name: string
  /** Without a trailing slash; empty at the root. */
  basePath: string
  /** The URL of the site's root, without a trailing slash, if it is known. */
  url?: string
  /** The other generator's config that it was built with. The path is relative to the working directory. */
  imported?: { generator: string; file: string }
  domains: Domain[]
  /** The one that was built at the root. With none, each of `domains` is in the folder that its key names. */
  domain?: Domain
  /** Today's, in every language. */
  pages: SitePage[]
  /** Today's languages and domains. The URLs in each start from its `folder`, which is empty or ends in a slash. */
  editions: { folder: string; sidebars: NavNode[]; redirects: Redirects }[]
  /** How many of the pages an author wrote. */
  pageCount: number
  files: SiteFiles
  /** The names that a page's `layout` can take. */
  layouts: string[]
  /** What was written for its pages, in every edition. */
  pageTexts(): Iterable<PageText>
  /** Every file and folder of the repository that the build read or looked for. */
  inputs(): string[]
  /** The config, layouts, partials, data and static files that shape every page, as paths in the repository. */
  designFiles: string[]
}

/** Paths in `problems` are relative to the working directory. There is no site if the build failed. */
export interface Outcome {
  site?: Site
  /** Of a failed build: every path of the repository that it read or looked for. */
  inputs?: string[]
  problems: Problem[]
  notes?: Note[]
}
