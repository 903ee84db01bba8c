import { joinPath, parentPath, pathWithin } from './paths.js'
import type { FileTree } from './tree.js'

/** The tree with some folders laid over the folder `under`, the topmost last. Each name then shows the files of all. */
export function overlay(tree: FileTree, under: string, overlays: string[]): FileTree {
  if (overlays.length === 0) return tree
  const folders = [under, ...overlays]
  const found = new Map<string, string[]>()

  /** The layers that have something at a path, the topmost last. */
  function layers(path: string): string[] {
    let paths = found.get(path)
    if (!paths) {
      const inside = layerOf(folders, path)?.inside
      paths = inside === undefined ? [path] : folders.map((folder) => joinPath(folder, inside)).filter(tree.kind)
      found.set(path, paths)
    }
    return paths
  }
  const top = (path: string): string => layers(path).at(-1) ?? path
  const { readPart } = tree

  return {
    list(folder) {
      const entries = layers(folder).flatMap((layer) => tree.list(layer))
      const byName = new Map(entries.map((entry) => [entry.name, entry]))
      return [...byName.values()].sort((a, b) => (a.name < b.name ? -1 : 1))
    },
    kind: (path) => tree.kind(top(path)),
    read: (path) => tree.read(top(path)),
    readPart: readPart && ((path, start, room) => readPart(top(path), start, room)),
    size: (path) => tree.size(top(path)),
    // A merged folder lies in no one place. Calling it the lowest one keeps walks from seeing loops that are not there.
    realPath: (path) => tree.realPath(tree.kind(top(path)) === 'folder' ? (layers(path)[0] ?? path) : top(path)),
  }
}

/** The last of some folders that holds a path, and the path as seen from there. */
export function layerOf(folders: string[], path: string): { layer: number; inside: string } | undefined {
  const layer = folders.findLastIndex((folder) => pathWithin(folder, path) !== undefined)
  return layer < 0 ? undefined : { layer, inside: pathWithin(folders[layer] as string, path) as string }
}

/** The tree without the paths that `isHidden` picks, and without all below them. */
export function hiding(tree: FileTree, isHidden: (path: string) => boolean): FileTree {
  const verdicts = new Map([['', false]])
  function hidden(path: string): boolean {
    const verdict = verdicts.get(path) ?? (hidden(parentPath(path)) || isHidden(path))
    verdicts.set(path, verdict)
    return verdict
  }

  return {
    ...tree,
    list: (folder) => (hidden(folder) ? [] : tree.list(folder).filter(({ name }) => !hidden(joinPath(folder, name)))),
    kind: (path) => (hidden(path) ? undefined : tree.kind(path)),
  }
}

/** The tree with some names left out of one folder's list. No walk finds them, but their paths still work. */
export function unlisting(tree: FileTree, folder: string, names: string[]): FileTree {
  if (names.length === 0) return tree
  return { ...tree, list: (path) => tree.list(path).filter(({ name }) => path !== folder || !names.includes(name)) }
}

/** The tree with another content for some of its files. */
export function withEdits(tree: FileTree, files: ReadonlyMap<string, Buffer> | undefined): FileTree {
  return files ? { ...tree, read: (path) => files.get(tree.realPath(path)) ?? tree.read(path) } : tree
}
