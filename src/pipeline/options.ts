import type { EnvValue } from '../env/field.js'
import type { Note, Problem } from '../problems/problem.js'

/** A remark plugin or preset, or a plugin and its options in a list, as unified's `use` takes them. */
export type RemarkPlugin = object

export interface Progress {
  done: number
  total: number
}

export interface BuildOptions {
  /** The folder of Markdown. Default: `docs`, else the folder that another generator's config describes. */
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
  /** Chooses the .env files, and is the variable `MODE`. Default: `production`. */
  mode?: string
  /** Gives the variables' values, in place of `process.env`. The .env files still lie under it. */
  getEnv?: (name: string) => string | undefined
  /** Run on each page's syntax tree, before its headings get their ids and its links are resolved. */
  remarkPlugins?: RemarkPlugin[]
  /** What relative paths start from, in options and in problems. Default: the working directory. */
  cwd?: string
  /** Called as pages are rendered. */
  onProgress?: (progress: Progress) => void
}

export type LoadEnvOptions = Pick<
  BuildOptions,
  'sourceDir' | 'config' | 'basePath' | 'siteUrl' | 'site' | 'mode' | 'getEnv' | 'cwd'
>

export interface LoadedEnv {
  /** The public variables and the built-in ones, typed. */
  values: Record<string, EnvValue | undefined>
  /** Those that the browser gets. */
  client: Record<string, EnvValue | undefined>
  /** The text of any variable, declared or not, or else its default. */
  getSecret: (name: string) => string | undefined
  /** The warnings. */
  problems: Problem[]
}

export interface BuildResult {
  /** Absolute. */
  outputDir: string
  /** Without a trailing slash; empty at the root. */
  basePath: string
  pageCount: number
  /** The warnings. */
  problems: Problem[]
  /** What does not carry over from an imported config. */
  notes: Note[]
}
