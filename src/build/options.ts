import type { Problem } from '../problems/problem.js'

/** A remark plugin or preset, or a plugin and its options in a list, as unified's `use` takes them. */
export type RemarkPlugin = object

export interface Progress {
  done: number
  total: number
}

export interface BuildOptions {
  /** The folder of Markdown. Default: `docs`. */
  sourceDir?: string
  /** Default: `_site`. */
  outputDir?: string
  /** The config file. Default: `config.toml` in the source folder, if there is one. */
  config?: string
  /** These three win over the config. */
  siteName?: string
  basePath?: string
  siteUrl?: string
  /** Build only this one of the config's `[sites]`, at the root of the output. */
  site?: string
  /** Fail on warnings too. */
  strict?: boolean
  /** Build pages marked `draft: true` too. */
  drafts?: boolean
  /** Run on each page's syntax tree, before its headings get their ids and its links are resolved. */
  remarkPlugins?: RemarkPlugin[]
  /** What relative paths start from, in options and in problems. Default: the working directory. */
  cwd?: string
  /** Called as pages are rendered. */
  onProgress?: (progress: Progress) => void
}

export interface BuildResult {
  /** Absolute. */
  outputDir: string
  /** Without a trailing slash; empty at the root. */
  basePath: string
  pageCount: number
  /** The warnings. */
  problems: Problem[]
}
