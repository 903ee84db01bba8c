import { warning } from '@actions/core'
import { listOutputFiles, type OutputFile } from '../artifact/output-files.js'
import { PagesTar } from '../artifact/pages-tar.js'
import type { SiteArchive } from '../artifact/site-archive.js'
import { uploadSite } from '../artifact/transfer.js'
import type { PagesSettings } from '../github/pages.js'
import { problemOf, warn } from '../log.js'
import { isUp } from '../report/status.js'
import type { Step } from '../step.js'
import { pushSite, SiteCommit } from './branch.js'
import { addRecord } from './deployment.js'
import type { Publish } from './handover.js'
import { storeRecord } from './stored-record.js'

/** The site's own files, in the format that the workflow publishes. */
export function packSite({ inputs, run }: Step, { customDomain }: PagesSettings, files: OutputFile[]): SiteArchive {
  if (!inputs.branch) return new PagesTar(run.tempDir).addFiles(files)
  const commit = new SiteCommit(run.tempDir, `Publish the docs\n\n${run.url}/attempts/${run.attempt}`).addFiles(files)
  if (commit.isFree('.nojekyll')) commit.add('.nojekyll', '')
  // A push without this file would remove the domain from the settings.
  if (customDomain && commit.isFree('CNAME')) commit.add('CNAME', `${customDomain}\n`)
  return commit
}

/** Uploads the archive for the deploy step that follows, or pushes it to the branch. */
export async function send(step: Step, publish: Publish, archive: SiteArchive): Promise<void> {
  const { inputs, run } = step
  addRecord(archive, publish.deployment)
  if (publish.storesRecord) {
    await storeRecord(step, publish.deployment).catch((error: unknown) => {
      warn(problemOf(error))
      publish.wantsAnother = false // it would read an earlier record, and ask again
    })
  }
  if (inputs.branch) return void publish.sent.push(pushSite(step, publish.root, inputs.branch, archive))
  // An earlier attempt's artifact may still be there, and the deploy step refuses two of a name.
  const name = `${inputs.artifactName}-${run.attempt}${publish.stage === 'alone' ? '-alone' : ''}`
  await uploadSite(step, name, archive)
  publish.sent.push(name)
}

/** For when the previews may be why the site cannot be published. */
export async function sendSiteAlone(step: Step, publish: Publish): Promise<void> {
  warning('Publishing the site without its previews, in case they are the cause. The next publish tries them again.')
  const reason =
    'The site could not be deployed with the previews, so it was deployed without them. The next publish tries again.'
  publish.stage = 'alone'
  publish.deployment = { ...publish.deployment, id: `${publish.deployment.id}-alone`, previews: [] }
  publish.placements = publish.placements.map((placement) => ({
    ...placement,
    status: isUp(placement.status.state) ? { state: 'failed', reason } : placement.status,
    served: undefined,
  }))
  await send(step, publish, packSite(step, publish.pages, listOutputFiles(publish.outputDir, Infinity)))
}
