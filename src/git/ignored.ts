import { git } from './run.js'

/** The untracked files and folders that git ignores, or undefined if git cannot say. */
export function ignoredPaths(root: string): Set<string> | undefined {
  const listed = git(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])
  return listed && new Set(listed.toString().split(/\/?\0/).filter(Boolean))
}

/** Those of some paths, as seen from `folder`, that git ignores and does not track. */
export function ignoredAmong(folder: string, paths: string[]): Set<string> {
  const listed = git(folder, ['check-ignore', '-z', '--stdin'], paths.map((path) => `./${path}\0`).join(''))
  return new Set(
    listed
      ?.toString()
      .split('\0')
      .map((path) => path.slice('./'.length)),
  )
}
