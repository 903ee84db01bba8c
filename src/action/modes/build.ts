import { setOutput, warning } from '@actions/core'
import { PagesTar } from '../artifact/pages-tar.js'
import { downloadUrl } from '../github/artifacts.js'
import { defaultPagesUrl, readPagesSettings } from '../github/pages.js'
import { isOutdated } from '../github/pulls.js'
import { explain } from '../log.js'
import { reviseComment } from '../report/comment.js'
import { reportToJob } from '../report/job.js'
import { makeReport } from '../report/report.js'
import type { Status } from '../report/status.js'
import { deliverSite, runBuild } from '../site-build.js'
import { siteOptions } from '../site-options.js'
import type { Step } from '../step.js'

/** Builds the site, uploads it for Pages, and comments on the pull request if there is one. */
export async function build(step: Step): Promise<void> {
  const { inputs, run, github } = step
  const { pull } = run
  const options = siteOptions(step, () => findSiteUrl(step))
  const outcome = await runBuild(step, options)
  const artifact = inputs.upload
    ? await deliverSite(step, outcome, async (files) => {
        const { uploadSite } = await import('../artifact/transfer.js')
        return uploadSite(step, inputs.artifactName, new PagesTar(run.tempDir).addFiles(files))
      })
    : undefined

  const url = pull && inputs.previewUrl?.replaceAll('{pr}', String(pull.number)).replaceAll('{sha}', pull.commit)
  const status: Status = outcome.site ? { state: 'built', url } : { state: 'broken' }
  const report = makeReport(step, outcome)
  const message = { status, report, commit: pull?.commit ?? run.commit, runId: run.id, artifactId: artifact?.id }
  if (pull && outcome.site) setOutput('preview_url', url ?? (artifact && downloadUrl(run.repositoryUrl, artifact)))
  // A slow or re-run job must not overwrite what was said of a later commit.
  if (pull && inputs.comment && !(await isOutdated(github, pull))) {
    await reviseComment(step, pull.number, `build/${inputs.artifactName}`, () => message)
  }
  if (pull) await (await import('../check/suggest-fixes.js')).suggestFixes(step, options, outcome)
  await reportToJob(step, message)
}

/** The site may be meant for another host, so Pages being off is no error here. An outage is no reason to guess. */
async function findSiteUrl(step: Step): Promise<string> {
  const { url, fault, failure } = await readPagesSettings(step)
  if (failure?.isTransient) throw failure
  const problem = fault ?? failure?.problem
  const guess = defaultPagesUrl(step.run)
  const note = url ? '' : ` The site's URL is guessed to be ${guess}/. If that is wrong, set "site_url".`
  if (problem) warning(explain(problem) + note)
  return url ?? guess
}
