import type { Problem } from '../problems/problem.js'
import type { Comparison } from './comparison.js'
import { pairByKey } from './pair-by-key.js'

/** A problem, with what it is known by on either side. */
export interface Finding {
  problem: Problem
  /** The name that its file has now. */
  file: string | undefined
  /** The text of its line. */
  source: string | undefined
}

const MORE_PAGES = / \(here and on (\d+) more pages?\)$/

/** Line numbers do not count. Of several like problems in one file, those on unedited lines are the inherited ones. */
export function problemChanges(before: Finding[], after: Finding[]): Pick<Comparison, 'introduced' | 'inherited'> {
  const [unmatched, introduced] = [new Set(before), new Set(after)]
  for (const keyOf of [(finding: Finding) => `${kindOf(finding)}\0${finding.source}`, kindOf]) {
    for (const pair of pairByKey(unmatched, introduced, keyOf)) {
      unmatched.delete(pair.before)
      introduced.delete(pair.after)
    }
  }
  // A warning that many pages share names the first of them and counts the rest. It is new only if there are more.
  const shared = [...unmatched].filter((finding) => morePages(finding) > 0)
  for (const pair of pairByKey(shared, introduced, ({ problem }) => problem.message.replace(MORE_PAGES, ''))) {
    if (morePages(pair.after) <= morePages(pair.before)) introduced.delete(pair.after)
  }
  return {
    introduced: [...introduced].map(({ problem }) => problem),
    inherited: after.filter((finding) => !introduced.has(finding)).map(({ problem }) => problem),
  }
}

function kindOf({ file, problem }: Finding): string {
  return `${file}\0${problem.message.replace(/(\bline |\.\w+:)\d+/g, '$1')}`
}

function morePages({ problem }: Finding): number {
  return Number(MORE_PAGES.exec(problem.message)?.[1] ?? 0)
}
