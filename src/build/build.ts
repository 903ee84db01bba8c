import { resolve } from 'node:path'
import { realDiskPath, treePath } from '../files/paths.js'
import { writeSite } from '../outputs/write.js'
import type { Problem } from '../problems/problem.js'
import { Problems, UserError } from '../problems/problems.js'
import { compile } from './compile.js'
import type { CompileOptions, Outcome, Site } from './site.js'
import { outputFolder, Workspace } from './workspace.js'

export { outputFolder }

/** Builds the site in memory. */
export async function compileSite(given: CompileOptions): Promise<Outcome> {
  const options = { ...given, cache: given.cache ?? new Map<string, unknown>() }
  const problems = new Problems()
  const workspace = problems.attempt(() => new Workspace(options))
  const site = workspace && (await problems.attemptAsync(() => compile({ workspace, options, problems })))
  if (!options.lazy) site?.files.makeAll(problems)

  const list = problems.list().map((problem) => workspace?.forDisplay(problem) ?? problem)
  const hasFailed = problems.hasErrors || (options.strict && list.length > 0)
  return { site: hasFailed ? undefined : site, problems: list }
}

/** Builds the site and writes it. `beforeWrite` may change its files. */
export async function buildSite(
  options: CompileOptions,
  beforeWrite?: (site: Site, problems: Problem[]) => Promise<void>,
): Promise<Outcome> {
  let problems: Problem[] = []
  try {
    refuseOverlap(options)
    const outcome = await compileSite(options)
    problems = outcome.problems
    if (outcome.site) {
      await beforeWrite?.(outcome.site, problems)
      writeSite(outcome.site.files, outputFolder(options), outcome.site.basePath)
    }
    return outcome
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { problems: [...problems, error.problem] }
  }
}

function refuseOverlap(options: CompileOptions): void {
  const { cwd = '.', sourceDir = 'docs', outputDir = '_site' } = options
  const source = treePath(realDiskPath(outputFolder(options)), realDiskPath(resolve(cwd, sourceDir)))
  if (source === undefined) return
  const message = `the output folder "${outputDir}" ${source ? 'contains' : 'is'} the source folder`
  throw new UserError(message, { fix: 'Choose another, such as _site.' })
}
