import type { FileTree } from './tree.js'

const PRIVATE = /(^|\/)(\.git(\/|$)|\.env)/i

/** Whether a path is, or links to, something of `.git` or a `.env*` file. Those never reach a site in any form. */
export function isPrivate(tree: FileTree, path: string): boolean {
  return PRIVATE.test(path) || PRIVATE.test(tree.realPath(path))
}
