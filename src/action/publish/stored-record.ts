import { PagesTar } from '../artifact/pages-tar.js'
import { downloadSite, uploadArchive } from '../artifact/transfer.js'
import { type Artifact, listArtifactPage } from '../github/artifacts.js'
import { ApiError } from '../github/client.js'
import type { PagesSettings } from '../github/pages.js'
import { getOwnRun, isPublish, type WorkflowRun } from '../github/runs.js'
import { problemOf, warn } from '../log.js'
import type { Step } from '../step.js'
import { type Deployment, describeRecord, formatRecord, parseRecord, type PublishedSite, RECORD } from './deployment.js'

// A site behind a login cannot be read by the workflow, so its record is kept in an artifact as well.
const ARTIFACT = 'docs-deployment'
const MAX_BYTES = 5e6

/** Called before the deployment. The outcome of the run then tells whether it went out. */
export async function storeRecord({ run }: Step, deployment: Deployment): Promise<void> {
  const tar = new PagesTar(run.tempDir)
  tar.add(RECORD, formatRecord(deployment))
  await uploadArchive(ARTIFACT, tar)
}

export async function readStoredRecord(step: Step, { isPrivate }: PagesSettings): Promise<PublishedSite> {
  const unknown: PublishedSite = { state: 'unreadable', pulls: [] }
  let storedRecords: number[] = []
  try {
    const records = await listRecords(step)
    storedRecords = records.map(({ id }) => id)
    const [newest] = records
    // Any run can upload an artifact of this name, and a record decides what is hosted.
    const maker = newest && (await getOwnRun(step.github, newest.runId))
    if (!newest || !maker || !isPublish(maker)) return { ...unknown, storedRecords }
    const files = await downloadSite(step, newest, MAX_BYTES)
    const deployment = parseRecord(Buffer.from(files.get(RECORD) ?? []).toString())
    // A public site may have been readable since, and a re-run is how to make a private one deploy.
    const isCurrent = isPrivate === true && step.run.attempt === 1 && hasDeployed(maker)
    return { ...(deployment ? describeRecord(deployment, isCurrent) : unknown), storedRecords }
  } catch (error) {
    // The workflow without previews may not read artifacts, so it keeps none.
    if (error instanceof ApiError && error.status === 403 && !error.isTransient) return unknown
    warn(problemOf(error))
    return { ...unknown, storedRecords }
  }
}

/** Those of the default branch, newest first. */
async function listRecords({ github, run }: Step): Promise<Artifact[]> {
  const { artifacts } = await listArtifactPage(github, 1, ARTIFACT)
  return artifacts
    .filter(({ isExpired, isOfFork, branch }) => !isExpired && !isOfFork && branch === run.defaultBranch)
    .sort((a, b) => b.createdAt - a.createdAt || b.id - a.id)
}

/** Pages may ignore a commit that it has deployed before, unless the run was dispatched. */
function hasDeployed({ conclusion, event, run_attempt }: WorkflowRun): boolean {
  return conclusion === 'success' && (event === 'workflow_dispatch' || run_attempt === 1)
}
