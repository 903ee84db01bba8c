import type { ConfigFile } from '../config/config-file.js'
import { overlay } from '../files/overlay.js'
import { joinPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'

/** What the pipeline runs on. A domain, a language and an old release are each another of these. */
export interface Source {
  tree: FileTree
  configFile: ConfigFile
  /** The folders that lie over the docs folder, the topmost last. */
  overlays: string[]
}

export function withOverlay(source: Source, docsFolder: string, folder: string): Source {
  return { ...source, tree: overlay(source.tree, docsFolder, folder), overlays: [...source.overlays, folder] }
}

/** Where in the docs folder a file of an overlay shows, and how high it lies: 0 for a file of no overlay. */
export function seenAs({ overlays }: Source, docsFolder: string, file: string): { path: string; layer: number } {
  return overlays.reduce(
    (seen, folder, index) => {
      const inside = pathWithin(folder, seen.path)
      return inside === undefined ? seen : { path: joinPath(docsFolder, inside), layer: seen.layer + 2 ** index }
    },
    { path: file, layer: 0 },
  )
}
