import { notice, setOutput } from '@actions/core'
import { addPreviewBanner } from '../../diff/banner.js'
import { PagesTar } from '../artifact/pages-tar.js'
import type { OutputFile } from '../artifact/output-files.js'
import { digestOf } from '../artifact/site-archive.js'
import type { Change } from '../check/change.js'
import { checkChange } from '../check/check-change.js'
import { suggestFixes } from '../check/suggest-fixes.js'
import { downloadUrl } from '../github/artifacts.js'
import { defaultPagesUrl, readPagesSettings } from '../github/pages.js'
import type { Pull } from '../github/pull.js'
import { explain, orWarn, warn } from '../log.js'
import { reportToJob } from '../report/job.js'
import { makeReport, type Report } from '../report/report.js'
import type { Status } from '../report/status.js'
import { deliverSite } from '../site-build.js'
import { siteOptions } from '../site-options.js'
import type { Step } from '../step.js'
import { firstInstallFault } from './installation.js'
import { FLAG_ARTIFACT, previewArtifactName, previewFolder } from './names.js'
import { offerPreview, reportBlocked, reportToPull, type Upload, withdrawPreview } from './offer.js'
import { REPORT_FILE } from './packed-report.js'
import { urlOf } from './site-url.js'

/** Builds a change that gets no preview. Nothing is hosted, so a guess at the site's URL is good enough. */
export async function checkOnly(step: Step, change: Change | undefined): Promise<void> {
  const { run } = step
  const findUrl = async (): Promise<string> => (await readPagesSettings(step)).url ?? defaultPagesUrl(run)
  const options = siteOptions(step, findUrl)
  const checked = await checkChange(step, options, change)
  await suggestFixes(step, { ...options, cache: checked.cache }, checked)
  const status = { state: checked.site ? 'built' : checked.isBrokenByBase ? 'blocked' : 'broken' } as const
  await reportToJob(step, { status, report: makeReport(step, checked), commit: run.pull?.commit ?? run.commit })
}

/** Builds a pull request for the URL of its preview, uploads it, and asks for a publish. */
export async function buildPreview(step: Step, pull: Pull, change: Change | undefined): Promise<void> {
  const { run } = step
  const pages = await readPagesSettings(step)
  const options = {
    ...siteOptions(step, () => pages.url ?? defaultPagesUrl(run)),
    previewPath: `/${previewFolder(pull.number)}`,
    drafts: (file: string) => change?.files.has(file) ?? false,
  }
  const banner = { label: `Preview of pull request #${pull.number}`, url: `${run.repositoryUrl}/pull/${pull.number}` }
  const checked = await checkChange(step, options, change, (site, comparison) =>
    addPreviewBanner(site, { ...banner, comparison }),
  )
  const isUnchanged = checked.comparison?.changesSite === false
  // What was built for a guessed URL must not take the place of a preview that works.
  const isSent = !isUnchanged && !pages.failure?.isTransient
  const upload = isSent
    ? await deliverSite(step, checked, (files) => uploadPreview(step, pull, files, makeReport(step, checked)))
    : undefined

  const { site } = checked
  const message = { report: makeReport(step, checked), commit: pull.commit, runId: run.id, artifactId: upload?.id }
  const fault = pages.fault ?? pages.failure?.problem ?? (change && firstInstallFault(run, pull, change))
  let status: Status
  if (checked.isBrokenByBase) status = await reportBlocked(step, pull, message)
  else if (!site) status = await reportToPull(step, pull, { ...message, status: { state: 'broken' } })
  else if (isUnchanged) status = await withdrawPreview(step, pull, message)
  else if (upload && !fault) status = await offerPreview(step, pull, message, upload)
  else
    status = await reportToPull(step, pull, {
      ...message,
      status: { state: 'unhosted', reason: fault ? explain(fault) : '' },
    })

  if (fault && site && !isUnchanged) warn(fault)
  if (status.state === 'unapproved') {
    notice(`To host this preview, someone with write access reviews it and comments: /preview ${pull.commit}`)
  }
  if (site && upload) {
    const isHosted = status.state === 'pending' || 'url' in status
    setOutput('preview_url', isHosted ? urlOf(run, site, pages) : downloadUrl(run.repositoryUrl, upload))
  }
  await suggestFixes(step, { ...options, cache: checked.cache }, checked)
  await reportToJob(step, { ...message, status })
}

async function uploadPreview(step: Step, pull: Pull, files: OutputFile[], report: Report): Promise<Upload> {
  const { uploadFlag, uploadSite } = await import('../artifact/transfer.js')
  const tar = new PagesTar(step.run.tempDir).addFiles(files)
  const digest = digestOf(tar.hashes)
  if (tar.isFree(REPORT_FILE)) tar.add(REPORT_FILE, JSON.stringify(report))
  const name = previewArtifactName(pull.number)
  const artifact = await uploadSite(step, name, tar)
  await orWarn(uploadFlag(step, FLAG_ARTIFACT, `This only helps the publish to find the artifact "${name}".\n`))
  return { ...artifact, digest }
}
