import { parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'

/**
 * A commit's tree that takes from the working tree every file that git says is unchanged. Git's conversions, of line
 * endings or of LFS pointers, are then no difference, and most files need no git at all.
 */
export function baseTree(committed: FileTree, working: FileTree, changed: ReadonlySet<string>): FileTree {
  // A changed submodule is named by its folder alone.
  const isChanged = (path: string): boolean => path !== '' && (changed.has(path) || isChanged(parentPath(path)))
  const treeWith = (path: string): FileTree => {
    const real = committed.realPath(path)
    const isOnDisk = committed.kind(path) === 'file' && working.kind(path) === 'file' && working.realPath(path) === real
    return isOnDisk && !isChanged(real) ? working : committed
  }
  return {
    list: (folder) => committed.list(folder),
    kind: (path) => committed.kind(path),
    realPath: (path) => committed.realPath(path),
    read: (path) => treeWith(path).read(path),
    size: (path) => treeWith(path).size(path),
  }
}
