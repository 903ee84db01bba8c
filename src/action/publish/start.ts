import { outputFolder } from '../../pipeline/build.js'
import type { Site } from '../../pipeline/site.js'
import { type OutputFile, totalSize } from '../artifact/output-files.js'
import { digestOf } from '../artifact/site-archive.js'
import type { PagesSettings } from '../github/pages.js'
import { mayBeStartedByPublish } from '../github/runs.js'
import { log, problemOf, warn } from '../log.js'
import { PreviewHost } from '../previews/hosting.js'
import { placePreviews } from '../previews/placing.js'
import { NO_PREVIEWS, planPreviews } from '../previews/plan.js'
import { urlOf } from '../previews/site-url.js'
import type { Step } from '../step.js'
import { isSameDeployment, type PublishedSite, readLiveSite } from './deployment.js'
import type { Publish } from './handover.js'
import { packSite, send, sendSiteAlone } from './send.js'
import { readStoredRecord } from './stored-record.js'

/** Adds the previews to a built site and sends it off, unless the same is served already. */
export async function startPublish(
  step: Step,
  root: string,
  site: Site,
  pages: PagesSettings,
  files: OutputFile[],
): Promise<Publish> {
  const { inputs, run } = step
  const live = (await readLiveSite(run, pages)) ?? (await readStoredRecord(step, pages))
  const url = urlOf(run, site, pages)
  const { choices, cleanup, ...findings } = inputs.previews ? await planPreviews(step, live, url) : NO_PREVIEWS

  const archive = packSite(step, pages, files)
  const digest = digestOf(archive.hashes)
  const isSameSite = inputs.skipUnchanged && !pages.fault && live.deployment?.site === digest
  // With nothing new to publish and no word on the previews, a deployment could only lose some.
  const isSkipped = isSameSite && findings.isIncomplete && choices.every(({ placement }) => placement.isUnknown)
  const host = new PreviewHost(step, archive, site.basePath, inputs.maxBytes - totalSize(files))
  const { placements, previews, hadOutage } = await placePreviews(host, isSkipped ? [] : choices, url)
  const isIncomplete = findings.isIncomplete || hadOutage
  const deployment = { id: `${run.id}-${run.attempt}`, site: digest, previews, ...findings, isIncomplete }
  const isUnchanged = isSkipped || (isSameSite && isSameDeployment(live.deployment, deployment))
  const oldRecords = live.storedRecords?.slice(isUnchanged ? 1 : 0) ?? []
  const publish: Publish = {
    pages,
    root,
    outputDir: outputFolder({ ...inputs.build, cwd: run.workspace }),
    deployment,
    placements,
    cleanup: { ...cleanup, leftovers: [{ artifacts: oldRecords }, ...cleanup.leftovers] },
    stage: isUnchanged ? 'unchanged' : 'first',
    sent: [],
    storesRecord: live.storedRecords !== undefined,
    wantsAnother: isIncomplete && !(await mayBeSecondTry(step, live, !isSkipped)),
  }

  if (isUnchanged) {
    archive.remove()
    log(`The site already serves ${isSkipped ? 'its own files' : 'all of this'}, so nothing is deployed.`)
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

/** A dispatch carries no state. The record tells whether the last publish was incomplete too, or else the timing. */
async function mayBeSecondTry({ run, github }: Step, live: PublishedSite, leavesRecord: boolean): Promise<boolean> {
  if (run.event !== 'workflow_dispatch') return false
  if (live.deployment?.isIncomplete) return true
  return (live.state === 'unreadable' || !leavesRecord) && mayBeStartedByPublish(github)
}
