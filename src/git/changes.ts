import { findCommit } from './ref.js'
import { git, quotePath } from './run.js'

/** A file that git has yet to read again, as after `touch`. It may or may not differ. */
const UNREAD = /^:(100\d+) \1 (\w+) 0+ M$/

/** The paths in the repository at which the working tree differs from a ref, untracked files included. */
export function changedFiles(root: string, ref: string): Set<string> | undefined {
  const commit = findCommit(root, ref)
  if (!commit) return undefined
  // Not `git diff`, which writes to the index.
  const differences = git(root, ['diff-index', '-z', '--no-renames', commit, '--'])?.toString()
  const untracked = git(root, ['ls-files', '-z', '--others', '--exclude-standard'])?.toString()
  if (differences === undefined || untracked === undefined) return undefined

  const changed = new Set(untracked.split(/\/?\0/).filter(Boolean))
  const unread: { path: string; id: string }[] = []
  for (const [, header = '', path = ''] of differences.matchAll(/([^\0]+)\0([^\0]+)\0/g)) {
    const id = UNREAD.exec(header)?.[2]
    if (id) unread.push({ path, id })
    else changed.add(path)
  }
  if (unread.length === 0) return changed
  const paths = unread.map(({ path }) => `${quotePath(path)}\n`).join('')
  const ids = git(root, ['hash-object', '--stdin-paths'], paths)?.toString().split('\n')
  for (const [index, { path, id }] of unread.entries()) if (ids?.[index] !== id) changed.add(path)
  return changed
}
