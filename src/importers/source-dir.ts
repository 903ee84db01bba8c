import { existsSync } from 'node:fs'
import { join, relative, resolve } from 'node:path'
import type { Import } from '../config/import.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { folderTree } from '../files/folder-tree.js'
import { joinPath, pathWithin, realDiskPath } from '../files/paths.js'
import { refusingPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { readableEntries } from '../files/walk.js'
import { findRepository } from '../git/repository.js'
import { type ConfigCandidate, candidatesFor, candidatesIn, readCandidate } from './candidates.js'
import { GENERATORS } from './generators.js'

const DEFAULT_SOURCE_DIR = 'docs'
/** A config in one of these is not that of the project's own docs. */
const NOT_DOCS = /^([._]|(node_modules|vendor|tests?|examples?|fixtures?|templates?)$)/i
/** Files such as README.md and CONTRIBUTING.md, which may describe a project and be none of its pages. */
const PROJECT_FILE = /^[A-Z_-]+\.md$/

/** The source folder where none is given: `docs`, unless a generator's config has the pages somewhere else. */
export async function findSourceDir(cwd = '.'): Promise<string> {
  const { root, source: here = '' } = findRepository(cwd, '.')
  const tree = refusingPrivate(folderTree(root))
  const hasDocs = existsSync(resolve(cwd, DEFAULT_SOURCE_DIR))
  const found = await (hasDocs ? importInDocs(tree, here) : importNearby(tree, here))
  return found ? relative(realDiskPath(resolve(cwd)), join(root, found.folder)) || '.' : DEFAULT_SOURCE_DIR
}

/** Many repositories keep the generator's whole project in `docs`, and the pages in a folder of that. */
async function importInDocs(tree: FileTree, here: string): Promise<Import | undefined> {
  const docs = joinPath(here, DEFAULT_SOURCE_DIR)
  const isOwnFile = (name: string): boolean =>
    name === 'config.toml' || name === '_layout.html' || (MARKDOWN_EXTENSION.test(name) && !PROJECT_FILE.test(name))
  if (readableEntries(tree, docs).some(({ name }) => isOwnFile(name))) return undefined
  const inside = (await importsIn(tree, [docs, here])).filter(({ folder }) => pathWithin(docs, folder) !== undefined)
  return inside.find(({ folder }) => folder === docs) ?? inside[0]
}

/** A config here or one folder down. Two down, as in `packages/docs`, it must be the only one. */
async function importNearby(tree: FileTree, here: string): Promise<Import | undefined> {
  const foldersIn = (folder: string): string[] =>
    readableEntries(tree, folder)
      .filter(({ name, kind }) => kind === 'folder' && !NOT_DOCS.test(name))
      .map(({ name }) => joinPath(folder, name))
  const below = foldersIn(here)
  const near = await firstImport(tree, [...configsIn(tree, [here]), ...configsIn(tree, below)])
  if (near) return near
  const far = await importsIn(tree, below.flatMap(foldersIn))
  return new Set(far.map(({ folder }) => folder)).size === 1 ? far[0] : undefined
}

/** The import that a folder has without a `config.toml`; else that of a site whose project lies in the folder. */
export async function importFor(root: string, folder: string): Promise<Import | undefined> {
  const tree = refusingPrivate(folderTree(root))
  return (await firstImport(tree, candidatesFor(tree, folder), folder)) ?? firstImport(tree, configsIn(tree, [folder]))
}

function configsIn(tree: FileTree, folders: string[]): ConfigCandidate[] {
  return GENERATORS.flatMap((generator) => candidatesIn(tree, folders, generator))
}

/** Those of real configs: a page's name, such as Home.md, is too weak a sign to choose a folder by. */
async function importsIn(tree: FileTree, folders: string[]): Promise<Import[]> {
  const configs = configsIn(tree, folders).filter(({ generator }) => !generator.isInDocs)
  const imports = await Promise.all(configs.map((config) => firstImport(tree, [config])))
  return imports.filter((imported) => imported !== undefined)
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
