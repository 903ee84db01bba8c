import { joinPath, parentPath, pathWithin } from './paths.js'
import type { FileTree } from './tree.js'

/** The tree with the folder `over` laid over the folder `under`. Either name then shows the files of both. */
export function overlay(tree: FileTree, under: string, over: string): FileTree {
  function layers(path: string): string[] {
    const inside = pathWithin(over, path) ?? pathWithin(under, path)
    return inside === undefined ? [path] : [joinPath(over, inside), joinPath(under, inside)]
  }
  const top = (path: string): string => layers(path).find((layer) => tree.kind(layer)) ?? path

  return {
    list(folder) {
      const entries = layers(folder)
        .toReversed()
        .flatMap((layer) => tree.list(layer))
      return [...new Map(entries.map((entry) => [entry.name, entry])).values()].sort((a, b) =>
        a.name < b.name ? -1 : 1,
      )
    },
    kind: (path) => tree.kind(top(path)),
    read: (path) => tree.read(top(path)),
    size: (path) => tree.size(top(path)),
    // A merged folder lies in no one place. Calling it the lower one keeps walks from seeing loops that are not there.
    realPath: (path) =>
      tree.realPath(
        tree.kind(top(path)) === 'folder' ? (layers(path).findLast((layer) => tree.kind(layer)) ?? path) : top(path),
      ),
  }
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
