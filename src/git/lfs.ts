import { readFileSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { readDiskPart } from '../files/disk.js'
import { parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { MAX_POINTER_BYTES, UnfetchedError } from '../files/unfetched.js'
import type { Problem } from '../problems/problem.js'
import { git } from './run.js'

const POINTER =
  /^version https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1\r?\n(?:ext-.*\r?\n)*oid sha256:([\da-f]{64})\r?\nsize (\d+)\s*$/

/**
 * The tree with the content of each Git LFS pointer, as far as the clone at `root` has it. Reading any other pointer
 * throws an `UnfetchedError`, of which `report` hears.
 */
export function resolvingLfs(tree: FileTree, root: string, report: (problem: Problem) => void): FileTree {
  const stores = new Map<string, string | undefined>()

  /** A submodule has a store of its own. */
  function storeOf(folder: string): string | undefined {
    if (!stores.has(folder)) {
      const found = git(join(root, folder), ['rev-parse', '--git-common-dir'])?.toString().trim()
      stores.set(
        folder,
        found ? resolve(root, folder, found, 'lfs/objects') : folder ? storeOf(parentPath(folder)) : undefined,
      )
    }
    return stores.get(folder)
  }

  /** Undefined if the bytes are no pointer. */
  function objectOf(
    path: string,
    bytes: Buffer | undefined,
  ): { diskPath?: string; size: number; oid: string } | undefined {
    const [, oid, size] = (bytes && bytes.length < MAX_POINTER_BYTES && POINTER.exec(bytes.toString('latin1'))) || []
    if (oid === undefined) return undefined
    const store = storeOf(parentPath(tree.realPath(path)))
    const diskPath = store && join(store, oid.slice(0, 2), oid.slice(2, 4), oid)
    const isHere = diskPath && statSync(diskPath, { throwIfNoEntry: false })?.size === Number(size)
    return { diskPath: isHere ? diskPath : undefined, size: Number(size), oid }
  }

  function contentPath(path: string, bytes: Buffer | undefined): string | undefined {
    const object = objectOf(path, bytes)
    if (!object || object.diskPath) return object?.diskPath
    const error = new UnfetchedError(tree.realPath(path), object.oid)
    report(error.problem)
    throw error
  }

  const readIfSmall = (path: string, size = tree.size(path)): Buffer | undefined =>
    size < MAX_POINTER_BYTES ? tree.read(path) : undefined
  const { readPart } = tree
  return {
    ...tree,
    read(path) {
      const bytes = tree.read(path)
      const diskPath = contentPath(path, bytes)
      return diskPath ? readFileSync(diskPath) : bytes
    },
    readPart:
      readPart &&
      ((path, start, room) => {
        const diskPath = contentPath(path, readIfSmall(path))
        return diskPath ? readDiskPart(diskPath, start, room) : readPart(path, start, room)
      }),
    size(path) {
      const size = tree.size(path)
      const object = objectOf(path, readIfSmall(path, size))
      return object?.diskPath ? object.size : size
    },
  }
}
