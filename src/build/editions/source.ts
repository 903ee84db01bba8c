import { type ConfigFile, overridden } from '../../config/config-file.js'
import { hiding, layerOf, overlay, unlisting } from '../../files/overlay.js'
import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { KeyPath } from '../../formats/document.js'

/** A folder whose files replace those below it, and the table of the config whose keys do. */
export interface Layer {
  folder: string
  table?: KeyPath
}

/** What the pipeline runs on. A domain and a language add layers, and an old release is another repository. */
export interface Source {
  repository: FileTree
  /** As it is written. */
  configFile: ConfigFile
  /** The docs folder, then what lies over it. */
  layers: [Layer, ...Layer[]]
  /** The names of the folders in the docs folder that hold a language. */
  languageFolders: string[]
  /** Whether a path is missing from `repository` because a domain excludes it. */
  isExcluded: (path: string) => boolean
}

export function plainSource(repository: FileTree, folder: string, configFile: ConfigFile): Source {
  return { repository, configFile, layers: [{ folder }], languageFolders: [], isExcluded: () => false }
}

/** The repository with every layer shown in the docs folder. */
export function treeOf({ repository, layers: [{ folder }, ...over], languageFolders }: Source): FileTree {
  const folders = over.map((layer) => layer.folder)
  return unlisting(overlay(repository, folder, folders), folder, languageFolders)
}

/** The config with every layer's table laid over it. */
export function configOf({ configFile, layers }: Source): ConfigFile {
  const tables = layers.flatMap(({ table }) => (table ? [table] : []))
  return overridden(configFile, tables)
}

export function withoutFiles(source: Source, files: string[]): Source {
  return { ...source, repository: hiding(source.repository, (path) => files.includes(path)) }
}

/** Where in the docs folder a path of any layer shows. */
export function seenPath({ layers }: Source, path: string): string {
  const found = layers.length > 1 ? layerOf(foldersOf(layers), path) : undefined
  return found?.layer ? joinPath(layers[0].folder, found.inside) : path
}

/** How high a file lies, and how high the lowest file of its name does. The docs folder is 0. */
export function heightsOf({ repository, layers }: Source, file: string): { own: number; lowest: number } {
  const { layer: own = 0, inside = '' } = layerOf(foldersOf(layers), file) ?? {}
  return { own, lowest: own && layers.findIndex(({ folder }) => repository.kind(joinPath(folder, inside))) }
}

function foldersOf(layers: Layer[]): string[] {
  return layers.map(({ folder }) => folder)
}
