import { didYouMean } from '../problems/nearest.js'
import { UserError } from '../problems/problems.js'
import { git } from './run.js'

/** The full hash of the commit that a ref names. Only this hash is passed on to git, so a ref is never an option. */
export function findCommit(root: string, ref: string): string | undefined {
  if (ref.startsWith('-') || ref.includes('\0')) return undefined
  const output = git(root, ['rev-parse', '--verify', '--quiet', `${ref}^{commit}`])?.toString() ?? ''
  return /^[0-9a-f]+$/.exec(output.trim())?.[0]
}

export function requireCommit(root: string, ref: string): string {
  const commit = findCommit(root, ref)
  if (commit) return commit
  const names = git(root, ['for-each-ref', '--format=%(refname:short)'])?.toString().split('\n')
  if (!names) {
    throw new UserError(`cannot read "${ref}" without git`, {
      fix: 'Run this in a git repository, with git installed.',
    })
  }
  throw new UserError(`git has no branch, tag or commit "${ref}"`, {
    fix: didYouMean(ref, names) ?? 'If it exists only on the remote, fetch it first.',
  })
}
