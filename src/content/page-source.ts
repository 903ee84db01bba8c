import type { Config } from '../config/config.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'
import type { Mount, PageFile } from './page.js'

/** Gives the pages of a mount as Markdown. All that follows treats them alike, whether read or generated. */
export interface PageSource {
  accepts: (mount: Mount) => boolean
  read: (mount: Mount, context: PageSourceContext) => PageFile[] | Promise<PageFile[]>
}

export interface PageSourceContext {
  tree: FileTree
  config: Config
  mounts: Mount[]
  problems: Problems
  /** With these, a file that is as it was is not parsed again. */
  parsedFiles?: ParsedFiles
}

export type ParsedFile = Pick<PageFile, 'matter' | 'body' | 'bodyLine'>

export type ParsedFiles = Map<string, { bytes: Buffer; parsed: ParsedFile }>
