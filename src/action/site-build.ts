import { setOutput, setSecret } from '@actions/core'
import { buildSite, outputFolder } from '../pipeline/build.js'
import type { CompileOptions, Outcome } from '../pipeline/site.js'
import { tuneV8ForShortRuns } from '../threads/v8-flags.js'
import { listOutputFiles, type OutputFile } from './artifact/output-files.js'
import { fetchVersions } from './fetch-versions.js'
import { defaultPagesUrl, type PagesSettings } from './github/pages.js'
import { log, problemOf, reportNotes } from './log.js'
import type { Step } from './step.js'

/** The build's options: the inputs, and under them what GitHub knows of the site. */
export function siteOptions(step: Step, readPages: () => Promise<PagesSettings>): CompileOptions {
  const { inputs, run } = step
  let pages: Promise<PagesSettings> | undefined
  const siteUrl = async (): Promise<string> => (await (pages ??= readPages())).url ?? defaultPagesUrl(run)
  return {
    ...inputs.build,
    cwd: run.workspace,
    mode: inputs.build.mode ?? (run.pull?.isOpen ? 'preview' : undefined),
    secrets: { ...inputs.build.secrets, github_token: inputs.token },
    lacksSecrets: run.pull?.needsApproval,
    onSecret: setSecret,
    oneSite: true, // Pages has one domain a repository
    fetchVersions: (root, wanted) => fetchVersions(step, root, wanted),
    fallbacks: { siteName: run.repo, defaultBranch: run.defaultBranch, siteUrl },
  }
}

/** Builds and writes the site, and sets the outputs that describe it. */
export async function runBuild(...[options, beforeWrite]: Parameters<typeof buildSite>): Promise<Outcome> {
  const started = performance.now()
  tuneV8ForShortRuns()
  const outcome = await buildSite(options, beforeWrite)
  reportNotes(outcome.notes ?? [])
  if (outcome.site) {
    const { basePath, pageCount, domains, domain, imported } = outcome.site
    setOutput('output_dir', outputFolder(options))
    setOutput('base_path', basePath)
    setOutput('page_count', pageCount)
    setOutput('sites', JSON.stringify(domains.map(({ key }) => key)))
    if (domain && !options.site) {
      log(`Took the default site, "${domain.key}" (${domain.hostname}). The input "site" chooses another.`)
    }
    if (imported) log(`Imported ${imported.file} (${imported.generator}).`)
    log(`Built the site for ${basePath}/ in ${((performance.now() - started) / 1000).toFixed(1)} s.`)
  }
  return outcome
}

/** Hands the written site to `deliver`. If that fails, the outcome becomes that of a failed build. */
export async function deliverSite<Result>(
  { inputs, run }: Step,
  outcome: Outcome,
  deliver: (files: OutputFile[]) => Promise<Result>,
): Promise<Result | undefined> {
  if (!outcome.site) return undefined
  try {
    return await deliver(listOutputFiles(outputFolder({ ...inputs.build, cwd: run.workspace }), inputs.maxBytes))
  } catch (error) {
    outcome.problems.push(problemOf(error))
    outcome.site = undefined
    return undefined
  }
}
