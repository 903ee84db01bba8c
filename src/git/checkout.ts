import { resolve } from 'node:path'
import { realDiskPath, treePath } from '../files/paths.js'
import { findRepository } from './repository.js'

/** Where a build with some options stands on disk. */
export interface Checkout {
  /** What the paths in options and problems start from. */
  cwd: string
  /** The repository, which the paths in a site start from. */
  root: string
  /** The source folder, as a path in the repository. */
  source: string
}

export function findCheckout(options: { cwd?: string; sourceDir?: string }): Checkout {
  const cwd = realDiskPath(resolve(options.cwd ?? '.'))
  const { root, source = '' } = findRepository(cwd, options.sourceDir ?? 'docs')
  return { cwd, root, source }
}

/** The path in the repository of a file that an option or a problem names, if it lies there. */
export function repositoryPath({ cwd, root }: Checkout, file: string | undefined): string | undefined {
  return file === undefined ? undefined : treePath(root, resolve(cwd, file))
}
