import { resolve } from 'node:path'
import type { Outcome } from '../../pipeline/site.js'
import type { Comparison, PageChange } from '../../diff/comparison.js'
import { realDiskPath, treePath } from '../../files/paths.js'
import { findRepository } from '../../git/repository.js'
import type { Problem } from '../../problems/problem.js'
import type { Step } from '../step.js'

/** What a build has to tell the reviewer. Its paths are paths in the repository. */
export interface Report {
  /** None if the build failed. */
  pageCount?: number
  /** Those that the pull request introduced, or all of them if there was no comparison. Errors come first. */
  problems: Problem[]
  inherited: Problem[]
  changes?: { pages: Omit<PageChange, 'contentBefore'>[]; designFiles: string[] }
}

export function makeReport({ inputs, run }: Step, { site, problems }: Outcome, comparison?: Comparison): Report {
  // The repository may be checked out into a folder of the workspace.
  const { root } = findRepository(run.workspace, inputs.build.sourceDir)
  const workspace = realDiskPath(run.workspace)
  const arrange = (list: Problem[]): Problem[] =>
    list
      .map(({ file, ...problem }) => ({ ...problem, file: file && (treePath(root, resolve(workspace, file)) ?? file) }))
      .sort((a, b) => a.severity.localeCompare(b.severity))

  if (!site || !comparison) return { pageCount: site?.pageCount, problems: arrange(problems), inherited: [] }
  return {
    pageCount: site.pageCount,
    problems: arrange(comparison.introduced),
    inherited: arrange(comparison.inherited),
    changes: {
      pages: comparison.pages.map(({ kind, url, title, from }) => ({ kind, url, title, from })),
      designFiles: comparison.designFiles,
    },
  }
}
