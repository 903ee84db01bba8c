import { UserError } from '../problems/problems.js'
import type { FileTree } from './tree.js'

const PRIVATE = /(^|\/)(\.git(\/|$)|\.env)/i

/** Whether a path is, or links to, something of `.git` or a `.env*` file. Those never reach a site in any form. */
export function isPrivate(tree: FileTree, path: string): boolean {
  return PRIVATE.test(path) || PRIVATE.test(tree.realPath(path))
}

/** The tree, refusing to read private files: a layout, a logo or an include may be a symbolic link to one. */
export function refusingPrivate(tree: FileTree): FileTree {
  return {
    ...tree,
    read(path) {
      if (!isPrivate(tree, path)) return tree.read(path)
      throw new UserError('this is, or links to, a .git or .env file, and those are never read', { file: path })
    },
  }
}
