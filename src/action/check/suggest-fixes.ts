import { compareWithRef } from '../../diff/compare.js'
import { folderTree } from '../../files/folder-tree.js'
import { editableText, splitLines } from '../../fix/editable-text.js'
import { fixLinks, type Fixes } from '../../fix/fix-links.js'
import { groupBy } from '../../formats/groups.js'
import { findCheckout } from '../../git/checkout.js'
import { compileSite } from '../../pipeline/build.js'
import { BuildCache } from '../../pipeline/cache.js'
import { type CompileOptions, UNPUBLISHED } from '../../pipeline/site.js'
import type { Problem } from '../../problems/problem.js'
import type { Pull } from '../github/pull.js'
import { isOutdated } from '../github/pulls.js'
import { postReview, readAddedLines } from '../github/reviews.js'
import { log, orWarn } from '../log.js'
import { onHeadCommit } from '../report/head-lines.js'
import { count } from '../report/markdown.js'
import type { Checked } from '../report/report.js'
import { type Suggestion, writeReview } from '../report/review.js'
import type { Step } from '../step.js'
import { fetchBaseCommit } from './base-commit.js'

/** Offers the certain corrections of a pull request's dead links as a review. GitHub's refusal is only a warning. */
export async function suggestFixes(step: Step, given: CompileOptions, { problems, inherited }: Checked): Promise<void> {
  const { inputs, run } = step
  const { pull } = run
  const old = new Set(inherited)
  const hasCorrections = problems.some((problem) => problem.deadLink?.correction && !old.has(problem))
  if (!hasCorrections || !inputs.suggestions || !inputs.comment || !pull?.isOpen || pull.isFork) return
  const options = { ...given, ...UNPUBLISHED, strict: false, cache: given.cache ?? new BuildCache() }
  await orWarn(review(step, pull, options, problems, inherited))
}

async function review(
  step: Step,
  pull: Pull,
  options: CompileOptions,
  problems: Problem[],
  inherited: Problem[] | undefined,
): Promise<void> {
  const { github } = step
  const { root } = findCheckout(options)
  const fixes = await fixLinks(options, problems, inherited ?? (await findInherited(step, root, options)))
  if (fixes.changes.length === 0 || (await isOutdated(github, pull))) return
  const suggestions = onAddedLines(step, root, fixes, await readAddedLines(github, pull.number))
  if (suggestions.length === 0) return
  const posted = await postReview(github, pull, (earlier) => writeReview(suggestions, pull.commit, earlier))
  if (posted > 0) log(`Suggested fixes for ${count(posted, 'line')}.`)
}

/** For a build that was not compared with its base. */
async function findInherited(step: Step, root: string, options: CompileOptions): Promise<Problem[]> {
  const base = await fetchBaseCommit(step, root)
  const { site, problems } = await compileSite(options)
  const comparison = site && base !== undefined ? await compareWithRef(site, problems, options, base) : undefined
  return comparison?.inherited ?? []
}

/** One line outside the diff would have the whole review refused. */
function onAddedLines(
  step: Step,
  root: string,
  { changes, files }: Fixes,
  addedLines: Map<string, Map<number, string>>,
): Suggestion[] {
  const tree = folderTree(root)
  const place = onHeadCommit(step, root)
  return [...groupBy(changes, ({ file }) => file)].flatMap(([path, inFile]) => {
    const [before, after] = [tree.read(path), files.get(path) as Buffer].map((bytes) =>
      splitLines(editableText(bytes, path).text).map((text) => text.replace(/\r?\n$/, '')),
    )
    return [...groupBy(inFile, ({ line }) => line)].flatMap(([checkedOutLine, changes]) => {
      const { line = 0, commit } = place({ severity: 'warning', message: '', file: path, line: checkedOutLine })
      const isAdded = commit === undefined && addedLines.get(path)?.get(line) === before?.[checkedOutLine - 1]
      return isAdded ? { path, line, text: after?.[checkedOutLine - 1] ?? '', changes } : []
    })
  })
}
