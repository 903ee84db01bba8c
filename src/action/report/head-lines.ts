import { type LineMap, lineMapTo } from '../../git/line-map.js'
import { findCommit } from '../../git/ref.js'
import type { Problem } from '../../problems/problem.js'
import { fetchFromOrigin } from '../github/git-origin.js'
import { problemOf } from '../log.js'
import type { Step } from '../step.js'

export interface ReportedProblem extends Problem {
  /** The commit that has its line, if the pull request's own does not. */
  commit?: string
}

const PURPOSE = { what: "fetch the pull request's commit", fix: '' }

/** The checkout is a merge with the base branch, but links and annotations go by the pull request's own commit. */
export function onHeadCommit(step: Step, root: string): (problem: Problem) => ReportedProblem {
  const head = step.run.pull?.commit
  let checkout: string | undefined
  let lines: LineMap | undefined
  return (problem) => {
    if (!head || problem.file === undefined) return problem
    checkout ??= findCommit(root, 'HEAD') ?? head
    if (checkout === head) return problem
    const line = (lines ??= linesOf(step, root, head))(problem.file, problem.line ?? 1)
    return line === undefined ? { ...problem, commit: checkout } : { ...problem, line: problem.line && line }
  }
}

function linesOf(step: Step, root: string, head: string): LineMap {
  try {
    if (!findCommit(root, head)) fetchFromOrigin(step, root, [head], PURPOSE)
  } catch (error) {
    problemOf(error) // the links then lead to the merge commit, which is just as right
  }
  return lineMapTo(root, head)
}
