import { hiding, layerOf, overlay, unlisting } from '../files/overlay.js'
import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'

/** The files that an edition is read from. A domain and a language add layers; an old version has another tree. */
export interface Source {
  repository: FileTree
  /** The docs folder, then the folders whose files override it. */
  layers: [string, ...string[]]
  /** The names of the folders in the docs folder that hold a language. */
  languageFolders: string[]
  /** Whether a path is missing from `repository` because a domain excludes it. */
  isExcluded: (path: string) => boolean
}

export function plainSource(repository: FileTree, folder: string): Source {
  return { repository, layers: [folder], languageFolders: [], isExcluded: () => false }
}

/** The repository with every layer shown in the docs folder. */
export function treeOf({ repository, layers: [folder, ...overrides], languageFolders }: Source): FileTree {
  return unlisting(overlay(repository, folder, overrides), folder, languageFolders)
}

export function withoutFiles(source: Source, files: string[]): Source {
  return { ...source, repository: hiding(source.repository, (path) => files.includes(path)) }
}

/** Where in the docs folder a path of any layer shows. */
export function seenPath({ layers }: Source, path: string): string {
  const found = layers.length > 1 ? layerOf(layers, path) : undefined
  return found?.layer ? joinPath(layers[0], found.inside) : path
}

/** The layer that holds a file, and the lowest that has one of its name. The docs folder is 0. */
export function layerIndexesOf({ repository, layers }: Source, file: string): { own: number; lowest: number } {
  const { layer: own = 0, inside = '' } = layerOf(layers, file) ?? {}
  return { own, lowest: own && layers.findIndex((folder) => repository.kind(joinPath(folder, inside))) }
}
