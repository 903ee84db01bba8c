import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { Problems } from '../problems/problems.js'
import { MARKDOWN_EXTENSION } from './names.js'

const DOCS_NAME = /^(docs?|documentation|manual|handbook|guides?|wiki)$/i

/** Whether a folder holds any Markdown that would be a page. It reads none of it. */
export function hasPages(tree: FileTree, folder: string): boolean {
  const files = walkFiles(tree, folder, new Problems(), ({ name }) => !/^([._]|node_modules$)/.test(name))
  return files.some((file) => MARKDOWN_EXTENSION.test(file))
}

/** The path of a folder in `parent` that is named as docs often are, and has pages. */
export function findDocsFolder(tree: FileTree, parent: string): string | undefined {
  return tree
    .list(parent)
    .flatMap(({ name, kind }) => (kind === 'folder' && DOCS_NAME.test(name) ? joinPath(parent, name) : []))
    .find((folder) => hasPages(tree, folder))
}
