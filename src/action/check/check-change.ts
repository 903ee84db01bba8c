import { compareWithBase } from '../../diff/compare.js'
import type { Comparison } from '../../diff/comparison.js'
import { type Finding, problemChanges } from '../../diff/problem-changes.js'
import { type Base, readBase } from '../../diff/read-base.js'
import { compileSite } from '../../pipeline/build.js'
import { BuildCache } from '../../pipeline/cache.js'
import type { CompileOptions, Site } from '../../pipeline/site.js'
import { formatProblem, type Problem } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import type { Checked } from '../report/report.js'
import { runBuild } from '../site-build.js'
import type { Step } from '../step.js'
import type { Change } from './change.js'

export interface CheckedChange extends Checked {
  /** The docs do not build, but only because of errors that the base has too. */
  isBrokenByBase?: boolean
  /** The pages as they were rendered, for further builds. */
  cache?: BuildCache
}

/** Builds the checkout and compares it with its base. Only a problem that the base lacks fails it. */
export async function checkChange(
  step: Step,
  given: CompileOptions,
  change: Change | undefined,
  decorate?: (site: Site, comparison: Comparison | undefined) => void,
): Promise<CheckedChange> {
  if (!change) return runBuild(step, given, (site) => Promise.resolve(decorate?.(site, undefined)))

  const options = { ...given, strict: false, cache: new BuildCache() }
  let base: Base | undefined
  let comparison: Comparison | undefined
  const readOnce = async (site?: Site): Promise<Base | undefined> =>
    (base ??= await new Problems().attemptAsync(() => readBase(ofDomain(options, site), change.base, change.files)))
  const outcome = await runBuild(step, options, async (site, problems) => {
    const before = await readOnce(site)
    comparison = before && new Problems().attempt(() => compareWithBase(site, problems, before))
    decorate?.(site, comparison)
  })

  const { site, problems } = outcome
  const inherited = new Set(comparison?.inherited)
  const unmatched = (): Problem[] => problems.filter((problem) => !inherited.has(problem))
  if (unmatched().length > 0 && (await readOnce()) && base) {
    // The base was built without running its layouts, and they find problems too.
    const whole = await compileSite({ ...ofDomain(options, site), tree: base.tree, skipOldVersions: true })
    const compared = new Set(comparison && base.problems.map(formatProblem))
    const further = whole.problems.filter((problem) => !compared.has(formatProblem(problem)))
    for (const problem of problemChanges(further.map(asFinding), unmatched().map(asFinding)).inherited)
      inherited.add(problem)
  }

  const fails = unmatched().some(({ severity, isAdvice }) => severity === 'error' || (given.strict && !isAdvice))
  // The base was built with this workflow's inputs, so a wrong input would break it too.
  const isBrokenByBase = !site && !fails && base !== undefined && !change.files.has(step.run.workflowFile)
  return {
    site: fails ? undefined : site,
    problems,
    inherited: [...inherited],
    comparison,
    isBrokenByBase,
    cache: options.cache,
  }
}

function ofDomain(options: CompileOptions, site: Site | undefined): CompileOptions {
  return site ? { ...options, site: site.domain?.key } : options
}

function asFinding(problem: Problem): Finding {
  return { problem, file: problem.file, source: undefined }
}
