import { changedFiles } from '../../git/changes.js'
import { findCheckout } from '../../git/checkout.js'
import { git } from '../../git/run.js'
import { mayAffectSite } from '../../pipeline/may-affect.js'
import { defaultPagesUrl } from '../github/pages.js'
import { orWarn } from '../log.js'
import { siteOptions } from '../site-options.js'
import type { Step } from '../step.js'
import { fetchBaseCommit } from './base-commit.js'

/** What a pull request or a merge queue would add to a branch. */
export interface Change {
  /** The repository. */
  root: string
  base: string
  /** Paths in the repository. */
  files: ReadonlySet<string>
}

/** Undefined if git cannot tell. */
export async function findChange(step: Step): Promise<Change | undefined> {
  const { root } = findCheckout({ ...step.inputs.build, cwd: step.run.workspace })
  const base = await orWarn(fetchBaseCommit(step, root))
  const files = base === undefined ? undefined : changedFiles(root, base)
  return base !== undefined && files ? { root, base, files } : undefined
}

/** Whether it is certain, without a build, that the change leaves the site as it is. */
export async function isUnrelated(step: Step, { root, base, files }: Change): Promise<boolean> {
  if (files.has(step.run.workflowFile)) return false
  // A link to a folder depends on whether that exists.
  const flags = ['-r', '-t', '-z', '--name-only', '--no-renames', '--diff-filter=AD']
  const addedOrDeleted = git(root, ['diff-tree', ...flags, base, 'HEAD'])
    ?.toString()
    .split('\0')
    .filter(Boolean)
  if (!addedOrDeleted) return false
  return !(await mayAffectSite(
    siteOptions(step, () => defaultPagesUrl(step.run)),
    [...new Set([...files, ...addedOrDeleted])],
  ))
}
