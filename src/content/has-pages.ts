import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { Problems } from '../problems/problems.js'
import { MARKDOWN_EXTENSION } from './names.js'

/** Whether a folder holds any Markdown that would be a page. It reads none of it. */
export function hasPages(tree: FileTree, folder: string): boolean {
  const files = walkFiles(tree, folder, new Problems(), ({ name }) => !/^([._]|node_modules$)/.test(name))
  return files.some((file) => MARKDOWN_EXTENSION.test(file))
}
