import { resolve } from 'node:path'
import { openEnvironment } from '../env/environment.js'
import { findLeaks } from '../env/leaks.js'
import { realDiskPath, treePath } from '../files/paths.js'
import { writeSite } from '../outputs/write.js'
import type { Note, Problem } from '../problems/problem.js'
import { Problems, UserError } from '../problems/problems.js'
import { summarise } from '../problems/summarise.js'
import type { BuildContext } from './context.js'
import { describeSite } from './describe-site.js'
import { emitOutputs } from './emit.js'
import { checkLinks } from './link.js'
import { makeFiles } from './make.js'
import { planSite } from './plan.js'
import { readEditions } from './read.js'
import type { CompileOptions, Outcome, Site } from './site.js'
import { FailedVersions } from './variants/failed-versions.js'
import { outputFolder, Workspace } from './workspace.js'

export { outputFolder }

type Amend = (site: Site, problems: Problem[]) => Promise<void>

/** The whole build. Most sites are one edition; each further domain, version or language adds one. */
async function runPipeline(context: BuildContext, failed = new FailedVersions()): Promise<Site | undefined> {
  const plan = await planSite(context, failed) // config and variables
  if (!plan) return undefined
  const editions = failed.leaveOut(await readEditions(plan.editions, context)) // pages, rendered and with their URLs
  const views = emitOutputs(editions, plan, context) // every file is registered, but not yet made
  if (!context.options.lazy) await makeFiles(views, plan.files, context.problems) // layouts run here
  checkLinks(views) // last, so that links made by layouts are checked too

  // Every page lists the versions, so one that failed in a layout means starting again without it.
  if (failed.hasAny(editions)) return runPipeline(context, failed)
  failed.report(editions)
  return describeSite(views, plan, context.workspace)
}

/** Builds the site in memory. `amend` may change its files, before they are searched for secrets. */
export async function compileSite(options: CompileOptions, amend?: Amend): Promise<Outcome> {
  const problems = new Problems()
  const workspace = problems.attempt(() => new Workspace(options, problems))
  const environment = workspace && problems.attempt(() => openEnvironment(options, workspace.root))
  const site =
    environment && (await problems.attemptAsync(() => runPipeline({ options, workspace, environment, problems })))

  const forUser = <Item extends Problem | Note>(items: Item[]): Item[] => {
    const shown = items.map((item) => workspace?.forDisplay(item) ?? item)
    return environment?.secrets.maskProblems(shown) ?? shown
  }
  const [list, notes] = [forUser(summarise(problems.list())), forUser(problems.notes())]
  const hasFailed = problems.hasErrors || (options.strict && list.some(({ isAdvice }) => !isAdvice))
  if (!site || hasFailed) return { problems: list, notes, inputs: workspace && [...workspace.inputs] }

  const late = new Problems()
  if (amend) await late.attemptAsync(() => amend(site, list))
  const errors =
    late.hasErrors || options.isUnpublished
      ? late.list()
      : findLeaks(site.files.contents(), environment.secrets, site.pageTexts())
  return errors.length > 0 ? { problems: [...list, ...errors] } : { site, problems: list, notes }
}

/** Builds the site and writes it. `beforeWrite` may change its files. */
export async function buildSite(options: CompileOptions, beforeWrite?: Amend): Promise<Outcome> {
  let problems: Problem[] = []
  try {
    refuseOverlap(options)
    const outcome = await compileSite(options, beforeWrite)
    problems = outcome.problems
    if (outcome.site) await write(outcome.site, outputFolder(options))
    return outcome
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    return { problems: [...problems, error.problem] }
  }
}

function write({ files, basePath, domains, domain }: Site, folder: string): Promise<void> {
  const hosts = domains.map(({ key, hostname, isDefault }) => ({ key, hostname, isDefault }))
  return writeSite(files, folder, basePath, domain || hosts.length === 0 ? undefined : hosts)
}

function refuseOverlap(options: CompileOptions): void {
  const { cwd = '.', sourceDir = 'docs', outputDir = '_site' } = options
  const source = treePath(realDiskPath(outputFolder(options)), realDiskPath(resolve(cwd, sourceDir)))
  if (source === undefined) return
  const message = `the output folder "${outputDir}" ${source ? 'contains' : 'is'} the source folder`
  throw new UserError(message, { fix: 'Choose another, such as _site.' })
}
