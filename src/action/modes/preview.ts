import { notice, setOutput } from '@actions/core'
import type { Outcome } from '../../pipeline/site.js'
import { addPreviewBanner } from '../../diff/banner.js'
import { compareWithRef } from '../../diff/compare.js'
import type { Comparison } from '../../diff/comparison.js'
import { changedFiles } from '../../git/changes.js'
import { findRepository } from '../../git/repository.js'
import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { PagesTar } from '../artifact/pages-tar.js'
import { uploadSite } from '../artifact/transfer.js'
import { type ArtifactRef, downloadUrl } from '../github/artifacts.js'
import { dispatchPublish } from '../github/dispatch.js'
import { type PagesSettings, readPagesSettings } from '../github/pages.js'
import type { Pull } from '../github/pull.js'
import { hasMovedOn } from '../github/pulls.js'
import { explain, log, orWarn, warn } from '../log.js'
import { addressOf } from '../previews/address.js'
import { announce } from '../previews/announcement.js'
import { fetchBaseCommit } from '../previews/base-commit.js'
import { firstInstallFault } from '../previews/installation.js'
import { PREVIEW_SUBJECT, previewArtifactName, previewFolder } from '../previews/names.js'
import { REPORT_FILE } from '../previews/packed-report.js'
import { reviseComment } from '../report/comment.js'
import { reportToJob } from '../report/job.js'
import type { Message } from '../report/message.js'
import { makeReport } from '../report/report.js'
import type { Status } from '../report/status.js'
import { deliverSite, runBuild, siteOptions } from '../site-build.js'
import type { Step } from '../step.js'
import { build } from './build.js'

/** Builds a pull request for the URL of its preview, uploads it, and asks for a publish. */
export async function preview(step: Step): Promise<void> {
  const { inputs, run, github } = step
  const { pull } = run
  if (!pull) throw new UserError(`the mode "preview" needs a pull request, but the event is "${run.event}"`)
  if (!inputs.previews) return build({ ...step, inputs: { ...inputs, upload: false, comment: false } })

  const pages = await readPagesSettings(github)
  const { root } = findRepository(run.workspace, inputs.build.sourceDir)
  const base = await orWarn(fetchBaseCommit(step, pull, root))
  const { outcome, comparison } = await buildPreview(step, pull, pages, root, base)
  const artifact = comparison?.changesSite === false ? undefined : await upload(step, pull, outcome, comparison)

  const fault = pages.fault ?? (base === undefined ? undefined : firstInstallFault(run, pull, root, base))
  if (fault) warn(fault)
  const status = statusOf(pull, outcome, artifact !== undefined, fault)
  const report = makeReport(step, outcome, comparison)
  const message = { status, report, commit: pull.commit, runId: run.id, artifactId: artifact?.id }
  message.status = await tellPullRequest(step, pull, message)

  if (outcome.site && artifact) {
    const willBeHosted = message.status.state === 'pending'
    setOutput(
      'preview_url',
      willBeHosted ? addressOf(run, outcome.site, pages) : downloadUrl(run.repositoryUrl, artifact),
    )
  }
  await reportToJob(step, message)
}

async function buildPreview(
  step: Step,
  pull: Pull,
  pages: PagesSettings,
  root: string,
  base: string | undefined,
): Promise<{ outcome: Outcome; comparison?: Comparison }> {
  const changed = base === undefined ? undefined : changedFiles(root, base)
  const options = {
    ...siteOptions(step, () => Promise.resolve(pages)),
    previewPath: `/${previewFolder(pull.number)}`,
    drafts: (file: string) => changed?.has(file) ?? false,
  }
  let comparison: Comparison | undefined
  const outcome = await runBuild(options, async (site, problems) => {
    if (base !== undefined) comparison = await compareWithRef(site, problems, options, base)
    const url = `${step.run.repositoryUrl}/pull/${pull.number}`
    addPreviewBanner(site, { label: `Preview of pull request #${pull.number}`, url, comparison })
  })
  // The titles of a site that failed the search for secrets must not reach the comment.
  return { outcome, comparison: outcome.site && comparison }
}

function upload(step: Step, pull: Pull, outcome: Outcome, comparison?: Comparison): Promise<ArtifactRef | undefined> {
  return deliverSite(step, outcome, (files) => {
    const tar = new PagesTar(step.run.tempDir, files)
    if (tar.isFree(REPORT_FILE)) tar.add(REPORT_FILE, JSON.stringify(makeReport(step, outcome, comparison)))
    return uploadSite(step, previewArtifactName(pull.number), tar)
  })
}

function statusOf(pull: Pull, { site }: Outcome, isUploaded: boolean, fault?: Problem): Status {
  if (!site) return { state: 'broken' }
  if (!isUploaded) return { state: 'unchanged' }
  if (fault) return { state: 'unhosted', reason: explain(fault) }
  if (!pull.needsApproval) return { state: 'pending' }
  notice(`To host this preview, someone with write access reviews it and comments: /preview ${pull.commit}`)
  return { state: 'unapproved' }
}

/** Comments, starts a publish where one is needed, and returns how things then stand. */
async function tellPullRequest(step: Step, pull: Pull, message: Message): Promise<Status> {
  const { status } = message
  if (pull.needsApproval) return status
  if (await hasMovedOn(step.github, pull)) {
    log('The pull request has been closed or pushed to since this commit, so its comment is left alone.')
    return status.state === 'pending' ? { state: 'unhosted', reason: 'The pull request has moved on.' } : status
  }
  if (status.state === 'pending') return announce(step, pull.number, message)

  if (status.state === 'unchanged') {
    let hadPreview = false
    await reviseComment(step, pull.number, PREVIEW_SUBJECT, (said) => {
      hadPreview ||= said !== undefined && said.state !== 'unchanged'
      return said && message
    })
    if (hadPreview) await orWarn(dispatchPublish(step.github))
  } else {
    await reviseComment(step, pull.number, PREVIEW_SUBJECT, () => message)
  }
  return status
}
