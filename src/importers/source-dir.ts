import { existsSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import type { Import } from '../config/import.js'
import { folderTree } from '../files/folder-tree.js'
import { joinPath, realDiskPath } from '../files/paths.js'
import { refusingPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { findRepository } from '../git/repository.js'
import { Problems } from '../problems/problems.js'
import { type ConfigCandidate, candidatesFor, candidatesIn, readCandidate } from './candidates.js'
import { GENERATORS } from './generators.js'

const DEFAULT_SOURCE_DIR = 'docs'
/** A config in one of these is not that of the project's own docs. */
const NOT_DOCS = /^([._]|(node_modules|vendor|tests?|examples?|fixtures?|templates?)$)/i

/** The source folder where none is given: `docs`, or without that, the one that a generator's config describes. */
export async function findSourceDir(cwd = '.'): Promise<string> {
  if (existsSync(resolve(cwd, DEFAULT_SOURCE_DIR))) return DEFAULT_SOURCE_DIR
  const { root, source: here = '' } = findRepository(cwd, '.')
  const tree = refusingPrivate(folderTree(root))
  const below = (new Problems().attempt(() => tree.list(here)) ?? [])
    .filter(({ name, kind }) => kind === 'folder' && !NOT_DOCS.test(name))
    .map(({ name }) => joinPath(here, name))
  const candidates = [[here], below].flatMap((folders) => GENERATORS.flatMap((one) => candidatesIn(tree, folders, one)))
  const found = await firstImport(tree, candidates)
  return found ? relative(realDiskPath(resolve(cwd)), join(root, found.folder)) || '.' : DEFAULT_SOURCE_DIR
}

/** The import that a folder has without a `config.toml`; else that of a site whose project lies in the folder. */
export async function importFor(root: string, folder: string): Promise<Import | undefined> {
  const tree = refusingPrivate(folderTree(root))
  const inside = GENERATORS.flatMap((generator) => candidatesIn(tree, [folder], generator))
  return (await firstImport(tree, candidatesFor(tree, folder), folder)) ?? firstImport(tree, inside)
}

async function firstImport(
  tree: FileTree,
  candidates: ConfigCandidate[],
  folder?: string,
): Promise<Import | undefined> {
  for (const candidate of candidates) {
    const { imported } = await readCandidate(candidate, {
      tree,
      folder,
      variables: () => ({ values: {}, secrets: [] }),
    })
    if (imported && imported.folder === (folder ?? imported.folder) && tree.kind(imported.folder) === 'folder')
      return imported
  }
  return undefined
}
