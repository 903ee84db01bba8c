import { setOutput, warning } from '@actions/core'
import { findCheckout } from '../../git/checkout.js'
import { findCommit } from '../../git/ref.js'
import { outputFolder } from '../../pipeline/build.js'
import type { Site } from '../../pipeline/site.js'
import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { type OutputFile, totalSize } from '../artifact/output-files.js'
import { digestOf } from '../artifact/site-archive.js'
import { type PagesSettings, readPagesSettings } from '../github/pages.js'
import { log, problemOf, warn } from '../log.js'
import { PreviewHost } from '../previews/hosting.js'
import { placePreviews } from '../previews/placing.js'
import { NO_PREVIEWS, planPreviews } from '../previews/plan.js'
import { fitsPages, urlOf } from '../previews/site-url.js'
import { hasBranch, pushSite } from '../publish/branch.js'
import { areAlike, type PublishedSite, readLiveSite } from '../publish/deployment.js'
import { type Publish, savePublish } from '../publish/handover.js'
import { packSite, send, sendSiteAlone } from '../publish/send.js'
import { reportToJob } from '../report/job.js'
import { makeReport } from '../report/report.js'
import { deliverSite, runBuild } from '../site-build.js'
import { siteOptions } from '../site-options.js'
import type { Step } from '../step.js'

/** Builds the site and sends it off together with every preview. Any two runs converge, whatever came before. */
export async function assemble(step: Step): Promise<void> {
  const { inputs, run } = step
  if (inputs.branch === run.defaultBranch) {
    throw new UserError(`the site would replace all of ${inputs.branch}`, { fix: 'Give "branch" another name.' })
  }
  const { root } = findCheckout({ ...inputs.build, cwd: run.workspace })
  const pages = await readPagesSettings(step)
  if (pages.failure) throw pages.failure
  // A branch must exist before the settings can name it. One that exists is replaced only once they do.
  const newBranch = pages.fault && inputs.branch && !hasBranch(step, root, inputs.branch) ? inputs.branch : undefined
  if (newBranch && !pages.url) pushSite(step, root, newBranch, packSite(step, pages, []))
  if (pages.fault && !(newBranch && pages.url)) throw settingError(pages.fault)
  const { url } = pages
  if (!url) throw new UserError('the Pages settings name no URL', { fix: 'Re-run the job.' })
  setOutput('page_url', `${url}/`)

  const outcome = await runBuild(
    step,
    siteOptions(step, () => url),
  )
  const { site } = outcome
  if (site) warnOfOtherUrl(site, url)
  const publish =
    site && (await deliverSite(step, outcome, (files) => sendWithPreviews(step, root, site, pages, files)))

  const status = { state: outcome.site ? 'built' : 'broken' } as const
  // The checkout is the branch's tip, which on a re-run is past the run's own commit.
  await reportToJob(step, { status, report: makeReport(step, outcome), commit: findCommit(root, 'HEAD') ?? run.commit })
  if (pages.fault) throw settingError(pages.fault)
  if (publish) savePublish(step, publish)
}

function settingError({ message, fix }: Problem): UserError {
  return new UserError(message, { fix: `${fix} Then re-run this job.` })
}

function warnOfOtherUrl(site: Site, pagesUrl: string): void {
  if (site.domain && new URL(pagesUrl).host !== new URL(site.url ?? pagesUrl).host) {
    warning(
      `The site "${site.domain.key}" is built for ${site.url}/, but Pages serves it at ${pagesUrl}/. In Settings > Pages, set the custom domain: a deployment from a workflow does not read CNAME.`,
    )
  } else if (!fitsPages(site, pagesUrl)) {
    warning(
      `The site is built for ${site.basePath}/, but Pages serves it at ${pagesUrl}/. Unless a proxy maps one to the other, remove "base_path" and "site_url" from the workflow and the config.`,
    )
  }
}

async function sendWithPreviews(
  step: Step,
  root: string,
  site: Site,
  pages: PagesSettings,
  files: OutputFile[],
): Promise<Publish> {
  const { inputs, run } = step
  const live = await readLiveSite(run, pages)
  const url = urlOf(run, site, pages)
  const { choices, cleanup, ...findings } = inputs.previews ? await planPreviews(step, live, url) : NO_PREVIEWS

  const archive = packSite(step, pages, files)
  const digest = digestOf(archive.hashes)
  const host = new PreviewHost(step, archive, site.basePath, inputs.maxBytes - totalSize(files))
  const { placements, previews } = await placePreviews(host, choices, url)
  const deployment = { id: `${run.id}-${run.attempt}`, site: digest, previews, ...findings }
  const isUnchanged = inputs.skipUnchanged && !pages.fault && live.deployment && areAlike(live.deployment, deployment)
  const publish: Publish = {
    pages,
    root,
    outputDir: outputFolder({ ...inputs.build, cwd: run.workspace }),
    deployment,
    placements,
    cleanup,
    stage: isUnchanged ? 'unchanged' : 'first',
    sent: [],
    wantsAnother: deployment.isIncomplete && !mayBeSecondTry(step, live),
  }

  if (isUnchanged) {
    archive.remove()
    log('The site already serves all of this, so nothing is deployed.')
    return publish
  }
  try {
    await send(step, publish, archive)
  } catch (error) {
    if (previews.length === 0) throw error
    warn(problemOf(error))
    await sendSiteAlone(step, publish)
  }
  return publish
}

/** A dispatch carries no state, so only the live site can tell that the last publish was incomplete too. */
function mayBeSecondTry({ run }: Step, { state, deployment }: PublishedSite): boolean {
  return run.event === 'workflow_dispatch' && (state === 'unreadable' || deployment?.isIncomplete === true)
}
