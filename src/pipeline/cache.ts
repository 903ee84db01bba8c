import type { ParsedFiles } from '../content/page-source.js'
import type { FileTree } from '../files/tree.js'
import type { History } from '../git/history.js'
import type { MarkdownSource, RenderedMarkdown } from '../markdown/rendered.js'

/** A rendered page, and all that went into it. */
export interface Rendering {
  source: MarkdownSource
  /** The shortcodes' names and the Markdown options. */
  syntax: string
  values: string
  /** The text of each file in `rendered.includes`, as it was then. */
  included: (string | undefined)[]
  rendered: RenderedMarkdown
}

/** What the editions of a build share. `dev` and `diff` keep one from build to build. */
export class BuildCache {
  readonly parsedFiles: ParsedFiles = new Map()
  /** By the page's file, the newest first. */
  readonly renderings = new Map<string, Rendering[]>()
  /** By commit. */
  readonly trees = new Map<string, FileTree>()
  /** By ref and paths. */
  readonly histories = new Map<string, Promise<History>>()
  readonly origin = new Map<'url' | 'defaultBranch', string | undefined>()
}
