import { git } from '../../git/run.js'
import type { Problem } from '../../problems/problem.js'
import type { Change } from '../check/change.js'
import type { Pull } from '../github/pull.js'
import type { Run } from '../run.js'

const PUBLISHES_PREVIEWS = /uses:.*\/workflows\/docs(-branch)?\.yml|mode:.*assemble/

/** Why the pull request that brings in the workflow gets no preview, if this is that one. */
export function firstInstallFault(run: Run, pull: Pull, { root, base, files }: Change): Problem | undefined {
  if (pull.baseBranch !== run.defaultBranch || !files.has(run.workflowFile)) return undefined
  // A dispatch would not tell: an older workflow of the same name may accept it, and then host nothing.
  const publishesAt = (commit: string): boolean =>
    PUBLISHES_PREVIEWS.test(git(root, ['cat-file', 'blob', `${commit}:${run.workflowFile}`])?.toString() ?? '')
  if (!publishesAt('HEAD') || publishesAt(base)) return undefined
  return {
    severity: 'warning',
    message: `previews are published by ${run.workflowFile} on ${run.defaultBranch}, and this pull request is the one that sets it up`,
    fix: 'Merge it, and the next pull request gets a preview.',
  }
}
