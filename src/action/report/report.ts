import type { Comparison, PageChange } from '../../diff/comparison.js'
import { findCheckout, repositoryPath } from '../../git/checkout.js'
import type { Outcome } from '../../pipeline/site.js'
import type { Problem } from '../../problems/problem.js'
import type { Step } from '../step.js'
import { onHeadCommit, type ReportedProblem } from './head-lines.js'

/** What a build has to tell the reviewer. Its paths are paths in the repository. */
export interface Report {
  /** None if the build failed. */
  pageCount?: number
  /** Those that the pull request introduced, or all of them if there was no comparison. Errors come first. */
  problems: ReportedProblem[]
  inherited: ReportedProblem[]
  changes?: { pages: Omit<PageChange, 'contentBefore'>[]; designFiles: string[] } & Partial<
    Pick<Comparison, 'navigation' | 'lostUrls'>
  >
}

/** A build, and what is known of how it differs from its base. */
export interface Checked extends Outcome {
  /** Those of `problems` that the base has too. */
  inherited?: Problem[]
  comparison?: Comparison
}

export function makeReport(step: Step, { site, problems, inherited = [], comparison }: Checked): Report {
  const { inputs, run } = step
  // The repository may be checked out into a folder of the workspace.
  const checkout = findCheckout({ ...inputs.build, cwd: run.workspace })
  const place = onHeadCommit(step, checkout.root)
  const arrange = (list: Problem[]): ReportedProblem[] =>
    list
      .map(({ file, ...problem }) => ({ ...problem, file: repositoryPath(checkout, file) ?? file }))
      .map(place)
      .sort((a, b) => a.severity.localeCompare(b.severity))

  const old = new Set(inherited)
  return {
    pageCount: site?.pageCount,
    problems: arrange(problems.filter((problem) => !old.has(problem))),
    inherited: arrange(inherited),
    // The titles of a site that failed the search for secrets must not reach the comment.
    changes: site &&
      comparison && {
        pages: comparison.pages.map(({ kind, url, title, from }) => ({ kind, url, title, from })),
        designFiles: comparison.designFiles,
        navigation: comparison.navigation,
        lostUrls: comparison.lostUrls,
      },
  }
}
