import { findDocsFolder } from '../content/has-pages.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { fileName, parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { didYouMean } from '../problems/nearest.js'
import { UserError } from '../problems/problems.js'

/** The error for a source that is no folder. `written` is as the user gave it, and `source` its path in the tree. */
export function missingSource(tree: FileTree, written: string, source: string): UserError {
  const fix = 'Name the folder that holds your Markdown; "." is the whole repository.'
  if (tree.kind(source) === 'file') return new UserError(`the source "${written}" is a file, not a folder`, { fix })
  const parent = parentPath(source)
  const folders = tree.list(parent).flatMap(({ name, kind }) => (kind === 'folder' ? name : []))
  return new UserError(`the source folder "${written}" does not exist`, {
    fix: written === 'docs' ? howToStart(tree, parent) : (didYouMean(fileName(source), folders) ?? fix),
  })
}

function howToStart(tree: FileTree, parent: string): string {
  const use = (folder: string): string =>
    `"docs-action dev ${fileName(folder)}", or "source_dir: ${folder}" in the workflow.`
  const found = findDocsFolder(tree, parent)
  if (found) return `Did you mean "${fileName(found)}"? Use ${use(found)}`
  if (!tree.list('').some(({ name }) => MARKDOWN_EXTENSION.test(name))) return 'Run "docs-action init" to create it.'
  return `Run "docs-action init" to create it, or use the whole repository: ${use('.')}`
}
