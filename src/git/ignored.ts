import { git } from './run.js'

/** The untracked files and folders that git ignores, or undefined if git cannot say. */
export function ignoredPaths(root: string): Set<string> | undefined {
  const listed = git(root, ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'])
  return listed && new Set(listed.toString().split(/\/?\0/).filter(Boolean))
}
