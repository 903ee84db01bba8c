import { type Dirent, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { UserError } from '../problems/problems.js'
import { readDiskPart } from './disk.js'
import { fileName, joinPath, parentPath, pathWithin, treePath } from './paths.js'
import type { FolderEntry, FileTree } from './tree.js'

interface DiskEntry extends FolderEntry {
  realPath: string
}

/** The folder at `root`, which must be a real path. Each folder is listed once, so a tree serves one build. */
export function folderTree(root: string): FileTree {
  const listings = new Map<string, Map<string, DiskEntry>>()

  function listing(folder: string): Map<string, DiskEntry> {
    let entries = listings.get(folder)
    if (!entries) {
      const found = find(folder)
      entries = found?.kind === 'folder' ? readFolder(root, found.realPath) : new Map<string, DiskEntry>()
      listings.set(folder, entries)
    }
    return entries
  }

  // Asking the listing, not the disk, makes letter case count on every system, as it does on GitHub.
  function find(path: string): DiskEntry | undefined {
    if (path === '') return { name: '', kind: 'folder', realPath: '' }
    return pathWithin('', path) === undefined ? undefined : listing(parentPath(path)).get(fileName(path))
  }

  function withFile<Result>(path: string, use: (diskPath: string) => Result): Result {
    const found = find(path)
    if (found?.kind !== 'file') throw new UserError('there is no such file in the repository', { file: path })
    return readable(path, () => use(join(root, found.realPath)))
  }

  return {
    list: (folder) => [...listing(folder).values()],
    kind(path) {
      const kind = find(path)?.kind
      return kind === 'unreadable' ? undefined : kind
    },
    read: (path) => withFile(path, (diskPath) => readFileSync(diskPath)),
    readPart: (path, start, room) => withFile(path, (diskPath) => readDiskPart(diskPath, start, room)),
    size: (path) => withFile(path, (diskPath) => statSync(diskPath).size),
    realPath: (path) => find(path)?.realPath ?? path,
  }
}

function readFolder(root: string, folder: string): Map<string, DiskEntry> {
  const entries = readable(folder, () => readdirSync(join(root, folder), { withFileTypes: true }))
  entries.sort((a, b) => (a.name < b.name ? -1 : 1))
  return new Map(entries.map((entry) => [entry.name, describe(root, folder, entry)]))
}

function describe(root: string, folder: string, entry: Dirent): DiskEntry {
  const path = joinPath(folder, entry.name)
  const target = entry.isSymbolicLink() ? follow(root, path) : { realPath: path, stats: entry }
  const kind = target?.stats.isFile() ? 'file' : target?.stats.isDirectory() ? 'folder' : 'unreadable'
  if (target) return { name: entry.name, kind, realPath: target.realPath }
  const written = readable(path, () => readlinkSync(join(root, path)))
  return { name: entry.name, kind, realPath: path, brokenTarget: treePath(root, resolve(root, folder, written)) }
}

function follow(
  root: string,
  link: string,
): { realPath: string; stats: Pick<Dirent, 'isFile' | 'isDirectory'> } | undefined {
  try {
    const target = realpathSync.native(join(root, link))
    const realPath = treePath(root, target)
    return realPath === undefined ? undefined : { realPath, stats: statSync(target) }
  } catch {
    return undefined
  }
}

function readable<Result>(file: string, read: () => Result): Result {
  try {
    return read()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const fix = code === 'EACCES' ? 'Give this user permission to read it.' : undefined
    throw new UserError(`this cannot be read (${code})`, { file, fix })
  }
}
