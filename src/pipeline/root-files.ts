import type { Config } from '../config/config.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { fileName } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'

// Where the source folder is the whole repository, most of what lies in it is no part of the site.

/** What a build finds by its name: layouts, data, static files, the config, and the settings of a folder. */
const BY_CONVENTION = /^(_|public(\/|$)|config\.toml$)|\/_category_\.\w+$/i

/** Whether a build would use a file although nothing names it. */
export function isPickedUp({ isPage, isCopied }: Config, path: string): boolean {
  if (BY_CONVENTION.test(path) || MARKDOWN_EXTENSION.test(path)) return true
  return Boolean(isPage?.(path, { isFolder: false, byDefault: false }) || isCopied?.(path))
}

/** Whether a path is, or may have been, a folder. A submodule is one, and so is a link to a folder. */
export function mayBeFolder(tree: FileTree, path: string): boolean {
  const kind = tree.kind(path)
  return kind ? kind === 'folder' : !fileName(path).includes('.')
}
