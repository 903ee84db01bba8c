import { Problems } from '../problems/problems.js'
import { joinPath, pathWithin } from './paths.js'
import { isPrivate, NEVER_PUBLISHED } from './private.js'
import type { FolderEntry, FileTree } from './tree.js'

// Links between folders can multiply a small tree without ever looping.
const MAX_VISITS = 20

/** The files below a folder, depth first and by name, as far as `wanted` lets the walk go. */
export function walkFiles(
  tree: FileTree,
  top: string,
  problems: Problems,
  wanted: (entry: FolderEntry, path: string) => boolean = () => true,
): string[] {
  const files: string[] = []
  const visits = new Map<string, number>()

  function enter(folder: string, above: string[]): void {
    const real = tree.realPath(folder)
    if (above.some((ancestor) => pathWithin(real, ancestor) !== undefined)) return
    visits.set(real, (visits.get(real) ?? 0) + 1)
    if ((visits.get(real) ?? 0) > MAX_VISITS) {
      return problems.warn({ file: real }, `more than ${MAX_VISITS} symbolic links lead here; the rest are skipped`)
    }
    for (const entry of problems.attempt(() => tree.list(folder)) ?? []) {
      const path = joinPath(folder, entry.name)
      if (!wanted(entry, path)) continue
      if (isPrivate(tree, path)) {
        if (/^[^.].*\.env$/i.test(entry.name)) problems.advise({ file: path }, 'this file is left out', NEVER_PUBLISHED)
      } else if (entry.kind === 'file') files.push(path)
      else if (entry.kind === 'folder') enter(path, [...above, real])
      else if (tree.kind(path) === undefined) {
        // Asking lets the tree notice a link into a submodule that is not checked out.
        const fix = 'Point it at something inside the repository, or remove it.'
        problems.warn({ file: path }, 'this symbolic link is broken or leaves the repository, so it is skipped', fix)
      }
    }
  }

  enter(top, [])
  return files
}

/** Empty for a folder that cannot be read, with no problem reported. */
export function readableEntries(tree: FileTree, folder: string): readonly FolderEntry[] {
  return new Problems().attempt(() => tree.list(folder)) ?? []
}
