import { warning } from '@actions/core'
import type { Site } from '../../pipeline/site.js'
import { git } from '../../git/run.js'
import { UserError } from '../../problems/problems.js'
import { type OutputFile, totalSize } from '../artifact/output-files.js'
import { PagesTar } from '../artifact/pages-tar.js'
import { uploadSite } from '../artifact/transfer.js'
import { type PagesSettings, readPagesSettings } from '../github/pages.js'
import { log, orWarn } from '../log.js'
import { addressOf, fitsPages } from '../previews/address.js'
import { hostPreviews } from '../previews/hosting.js'
import { addMarkers, readHostedPulls } from '../previews/live-site.js'
import { type Placement, savePlacements } from '../previews/placements.js'
import { surveyPreviews } from '../previews/survey.js'
import { reportToJob } from '../report/job.js'
import { makeReport } from '../report/report.js'
import { deliverSite, runBuild, siteOptions } from '../site-build.js'
import type { Step } from '../step.js'

/** Builds the site and uploads it together with every preview. It keeps no state, so any two runs converge. */
export async function assemble(step: Step): Promise<void> {
  const { run, github } = step
  const pages = await readPagesSettings(github)
  if (pages.fault) throw new UserError(pages.fault.message, pages.fault)

  const outcome = await runBuild(siteOptions(step, () => Promise.resolve(pages)))
  const { site } = outcome
  if (site?.domain && pages.url && new URL(pages.url).host !== new URL(site.url ?? pages.url).host) {
    warning(
      `The site "${site.domain.key}" is built for ${site.url}/, but Pages serves it at ${pages.url}/. In Settings > Pages, set the custom domain: a deployment from a workflow does not read CNAME.`,
    )
  } else if (site && pages.url && !fitsPages(site, pages.url)) {
    warning(
      `The site is built for ${site.basePath}/, but Pages serves it at ${pages.url}/. Unless a proxy maps one to the other, remove "base_path" and "site_url" from the workflow and the config.`,
    )
  }
  if (site) await deliverSite(step, outcome, (files) => uploadWithPreviews(step, site, pages, files))

  const status = { state: outcome.site ? 'built' : 'broken' } as const
  // The checkout is the branch's tip, which on a re-run is past the run's own commit.
  const commit = git(run.workspace, ['rev-parse', 'HEAD'])?.toString().trim() ?? run.commit
  await reportToJob(step, { status, report: makeReport(step, outcome), commit })
}

async function uploadWithPreviews(step: Step, site: Site, pages: PagesSettings, files: OutputFile[]): Promise<void> {
  const { inputs, run, github } = step
  const tar = new PagesTar(run.tempDir, files)
  const host = {
    tar,
    basePath: site.basePath,
    url: addressOf(run, site, pages),
    room: inputs.maxBytes - totalSize(files),
  }
  const candidates = inputs.previews ? await orWarn(surveyPreviews(github, await readHostedPulls(pages))) : []
  if (!candidates) warning('The site is published without its previews. The next publish brings them back.')

  const placements = await hostPreviews(step, host, candidates ?? [])
  placements.forEach(logPlacement)
  addMarkers(
    tar,
    run,
    placements.filter(({ status }) => status.state === 'live').map(({ pull }) => pull),
  )
  savePlacements(run, placements)
  // An earlier attempt's artifact may still be there, and the deploy step refuses two of a name.
  await uploadSite(step, `${inputs.artifactName}-${run.attempt}`, tar)
}

function logPlacement({ pull, status }: Placement): void {
  if (status.state === 'failed') warning(`The preview of pull request ${pull} failed. ${status.reason}`)
  else log(`The preview of pull request ${pull} is ${status.state === 'live' ? 'included' : status.state}.`)
}
