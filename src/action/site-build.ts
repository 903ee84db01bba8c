import { setOutput } from '@actions/core'
import { findCheckout } from '../git/checkout.js'
import { buildSite, outputFolder } from '../pipeline/build.js'
import type { Outcome } from '../pipeline/site.js'
import { UserError } from '../problems/problems.js'
import { tuneV8ForShortRuns } from '../threads/v8-flags.js'
import { listOutputFiles, type OutputFile } from './artifact/output-files.js'
import { MissingContent } from './fetch-missing.js'
import { log, problemOf, reportNotes } from './log.js'
import type { Step } from './step.js'

type BuildArguments = Parameters<typeof buildSite>

/** Builds and writes the site, and sets the outputs that describe it. */
export async function runBuild(step: Step, ...[options, beforeWrite]: BuildArguments): Promise<Outcome> {
  const started = performance.now()
  tuneV8ForShortRuns()
  const outcome = await buildWithMissingContent(step, options, beforeWrite)
  reportNotes(outcome.notes ?? [])
  if (outcome.site) {
    const { basePath, pageCount, domains, domain, imported } = outcome.site
    setOutput('output_dir', outputFolder(options))
    setOutput('base_path', basePath)
    setOutput('page_count', pageCount)
    setOutput('sites', JSON.stringify(domains.map(({ key }) => key)))
    if (domain && !options.site) {
      log(`Using the default site, "${domain.key}" (${domain.hostname}). The input "site" chooses another.`)
    }
    if (imported) log(`Imported ${imported.file} (${imported.generator}).`)
    log(`Built the site for ${basePath}/ in ${((performance.now() - started) / 1000).toFixed(1)} s.`)
  }
  return outcome
}

/** Only a build can tell which LFS files and submodules the site uses, so it starts again once they are fetched. */
async function buildWithMissingContent(step: Step, ...[options, beforeWrite]: BuildArguments): Promise<Outcome> {
  const missing = new MissingContent(step, findCheckout(options).root)
  for (;;) {
    const outcome = await buildSite(options, async (site, problems) => {
      if (missing.isAnyNew(problems)) throw new UserError('files have yet to be fetched')
      await beforeWrite?.(site, problems)
    })
    missing.addCauses(outcome.problems)
    if (!missing.isAnyNew(outcome.problems)) return outcome
    missing.fetch(outcome.problems)
  }
}

/** Hands the written site to `deliver`. If that fails, the outcome becomes that of a failed build. */
export async function deliverSite<Result>(
  { inputs, run }: Step,
  outcome: Outcome,
  deliver: (files: OutputFile[]) => Promise<Result>,
): Promise<Result | undefined> {
  if (!outcome.site) return undefined
  try {
    const outputDir = outputFolder({ ...inputs.build, cwd: run.workspace })
    return await deliver(listOutputFiles(outputDir, inputs.maxBytes, outcome.site.files))
  } catch (error) {
    outcome.problems.push(problemOf(error))
    outcome.site = undefined
    return undefined
  }
}
