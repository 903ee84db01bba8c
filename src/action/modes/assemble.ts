import { setOutput, warning } from '@actions/core'
import { findCheckout } from '../../git/checkout.js'
import { findCommit } from '../../git/ref.js'
import type { Site } from '../../pipeline/site.js'
import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { type PagesSettings, readPagesSettings } from '../github/pages.js'
import { warn } from '../log.js'
import { fitsPages } from '../previews/site-url.js'
import { hasBranch, pushSite } from '../publish/branch.js'
import { savePublish } from '../publish/handover.js'
import { packSite } from '../publish/send.js'
import { startPublish } from '../publish/start.js'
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
  const pages = await checkSettings(step, root)
  const { url } = pages
  if (!url) throw new UserError('the Pages settings name no URL', { fix: 'Re-run the job.' })
  setOutput('page_url', `${url}/`)

  const outcome = await runBuild(
    step,
    siteOptions(step, () => url),
  )
  const { site } = outcome
  if (site) warnOfUrlMismatch(site, url)
  const publish = site && (await deliverSite(step, outcome, (files) => startPublish(step, root, site, pages, files)))

  const status = { state: outcome.site ? 'built' : 'broken' } as const
  // The checkout is the branch's tip, which on a re-run is past the run's own commit.
  await reportToJob(step, { status, report: makeReport(step, outcome), commit: findCommit(root, 'HEAD') ?? run.commit })
  if (pages.fault) throw settingError(pages.fault)
  if (publish) savePublish(step, publish)
}

/** The settings have a `fault` only if the site is still to be pushed, to a new branch that they can then name. */
async function checkSettings(step: Step, root: string): Promise<PagesSettings> {
  const { branch, previews } = step.inputs
  const pages = await readPagesSettings(step)
  if (pages.failure) throw pages.failure
  if (!pages.fault) return pages
  // A branch that exists is replaced only once Pages serves it.
  if (branch && !hasBranch(step, root, branch)) {
    if (pages.url) return pages
    pushSite(step, root, branch, packSite(step, pages, []))
  }
  if (branch || previews || !pages.url) throw settingError(pages.fault)
  // Pages may take the deployment all the same, and callers of the workflow without previews may rely on that.
  warn(pages.fault)
  return { ...pages, fault: undefined }
}

function settingError({ message, fix }: Problem): UserError {
  return new UserError(message, { fix: `${fix} Then re-run this job.` })
}

function warnOfUrlMismatch(site: Site, pagesUrl: string): void {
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
