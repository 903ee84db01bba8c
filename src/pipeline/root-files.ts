import type { Config } from '../config/config.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { fileName, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'

// Where the source folder is the whole repository, most of what lies in it is no part of the site.

/** What a build finds by its name: layouts, data, static files, the config, and the settings of a folder. */
const BY_CONVENTION = /^(_|public(\/|$)|config\.toml$)|\/_category_\.\w+$/i

/** Whether a build would use a file although nothing names it. */
export function isPickedUp({ isPage, isCopied }: Config, path: string): boolean {
  if (BY_CONVENTION.test(path) || MARKDOWN_EXTENSION.test(path)) return true
  return Boolean(isPage?.(path, { isFolder: false, byDefault: false }) || isCopied?.(path))
}

/** The search for pages lists every folder, so being in a listed one counts only if a symbolic link led there. */
export function wasReadInRoot(tree: FileTree, used: Set<string>, changed: string[]): boolean {
  const linked = [...used].flatMap((path) => (tree.realPath(path) === path ? [] : tree.realPath(path)))
  const leaves = changed.filter((path) => !changed.some((other) => other.startsWith(`${path}/`)))
  return leaves.some(
    (path) => used.has(path) || mayBeFolder(tree, path) || linked.some((folder) => pathWithin(folder, path)),
  )
}

/** A submodule is one, and so is a link to a folder. Either may hold pages, and changes without any file in it. */
function mayBeFolder(tree: FileTree, path: string): boolean {
  const kind = tree.kind(path)
  return kind ? kind === 'folder' : !fileName(path).includes('.')
}
