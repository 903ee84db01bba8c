import { joinPath, parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { readableEntries } from '../files/walk.js'
import { Problems } from '../problems/problems.js'

const RENAMED_MKDOCS = /^mkdocs[._-].+\.ya?ml$/

/** Configs in or beside the docs that only a flag would make their generator read, such as `mkdocs.public.yml`. */
export function renamedConfigs(tree: FileTree, folder: string): string[] {
  return [...new Set([folder, parentPath(folder)])].flatMap((one) =>
    readableEntries(tree, one).flatMap(({ name }) => (RENAMED_MKDOCS.test(name) ? joinPath(one, name) : [])),
  )
}

/** A Sphinx site builds without an error, but with only those of its pages that are Markdown. */
export function noteSphinx(tree: FileTree, folder: string, problems: Problems): void {
  const file = ['conf.py', 'source/conf.py']
    .map((path) => joinPath(folder, path))
    .find((path) => new Problems().attempt(() => tree.kind(path)) === 'file')
  if (!file) return
  const message = "Sphinx's config is not imported, and its .rst pages are not published"
  problems.note({ file }, message, 'Convert them to Markdown, as with Pandoc.')
}
