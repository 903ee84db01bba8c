import { UserError } from '../problems/problems.js'
import type { FileTree } from './tree.js'

const PRIVATE = /(^|\/)(\.git(\/|$)|\.env|\.npmrc$)/i
const ENV_FILE = /\.env$/i

export const NEVER_PUBLISHED = 'Nothing of .git, or of a .env*, *.env or .npmrc file, goes into a site.'

/** Whether a file's name says that it may hold credentials. Those never reach a site in any form. */
export function hasPrivateName(file: string): boolean {
  return PRIVATE.test(file) || ENV_FILE.test(file)
}

/** Whether a path is, or links to, something private. */
export function isPrivate(tree: FileTree, path: string): boolean {
  return [path, tree.realPath(path)].some(
    (name) => PRIVATE.test(name) || (ENV_FILE.test(name) && tree.kind(path) === 'file'),
  )
}

/** The tree, refusing to read private files: a layout, a logo or an include may be a symbolic link to one. */
export function refusingPrivate(tree: FileTree): FileTree {
  function allowed(path: string): string {
    if (!isPrivate(tree, path)) return path
    throw new UserError('this is, or links to, a file that is never read', { file: path, fix: NEVER_PUBLISHED })
  }
  const { read, readPart } = tree
  return {
    ...tree,
    read: (path) => read(allowed(path)),
    readPart: readPart && ((path, start, room) => readPart(allowed(path), start, room)),
  }
}
