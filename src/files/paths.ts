import { realpathSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path'

/** Joins paths of a tree. The root is `''`; a result that leaves the tree starts with `..`. */
export function joinPath(...paths: string[]): string {
  const names: string[] = []
  for (const name of paths.join('/').split('/')) {
    if (name === '..' && names.length > 0 && names.at(-1) !== '..') names.pop()
    else if (name !== '' && name !== '.') names.push(name)
  }
  return names.join('/')
}

export function parentPath(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')))
}

export function fileName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1)
}

/** `path` as seen from `folder`, if it lies there. */
export function pathWithin(folder: string, path: string): string | undefined {
  if (path === '..' || path.startsWith('../')) return undefined
  if (folder === '') return path
  if (path === folder) return ''
  return path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : undefined
}

/** The path in the tree at `root` of a path on disk, if it lies there. */
export function treePath(root: string, diskPath: string): string | undefined {
  const path = relative(root, diskPath)
  return isAbsolute(path) ? undefined : pathWithin('', path.split(sep).join('/'))
}

/** An absolute path on disk with its symbolic links followed, as far as it exists. */
export function realDiskPath(path: string): string {
  try {
    return realpathSync.native(path)
  } catch {
    return dirname(path) === path ? path : join(realDiskPath(dirname(path)), basename(path))
  }
}
