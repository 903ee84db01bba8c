import { existsSync, statSync } from 'node:fs'
import { dirname, join, parse, resolve } from 'node:path'
import { realDiskPath, treePath } from '../files/paths.js'

export interface Repository {
  /** Absolute. A build reads nothing outside it. */
  root: string
  /** The source folder, as a path in the repository; undefined if it is a symbolic link that leads out of it. */
  source: string | undefined
  hasGit: boolean
}

/** The git work tree that holds the source; without git the working directory, or the source if that lies elsewhere. */
export function findRepository(cwd: string, sourceDir: string): Repository {
  const here = realDiskPath(resolve(cwd))
  const written = resolve(here, sourceDir)
  const source = realDiskPath(written)
  const isBelowHere = treePath(here, written) !== undefined
  const gitRoot = workTreeOf(isBelowHere ? written : source)
  const isFolder = existsSync(source) && statSync(source).isDirectory()
  const root = gitRoot ?? (isBelowHere ? here : isFolder ? source : parse(source).root)
  return { root, source: treePath(root, source), hasGit: gitRoot !== undefined }
}

function workTreeOf(folder: string): string | undefined {
  // A symbolic link must not choose which repository is read.
  if (existsSync(join(folder, '.git')) && realDiskPath(folder) === folder) return folder
  return dirname(folder) === folder ? undefined : workTreeOf(dirname(folder))
}
