import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { dirname, join } from 'node:path'
import artifacts from '@actions/artifact'
import { setOutput, warning } from '@actions/core'
import { ArchiveTooLarge, readSiteArchive } from '../../files/archive.js'
import { UserError } from '../../problems/problems.js'
import type { Artifact, ArtifactRef } from '../github/artifacts.js'
import type { Step } from '../step.js'
import type { PagesTar } from './pages-tar.js'

/** Uploads the tar in place of any that the run has under that name, and sets the outputs that tell of it. */
export async function uploadSite({ run }: Step, name: string, tar: PagesTar): Promise<ArtifactRef> {
  const path = tar.finish()
  try {
    if ((await deleteIfPresent(name)) && run.attempt === 1) {
      warning(`Replaced the artifact "${name}" of another step in this run. To keep both, set "artifact_name".`)
    }
    // What is deployed is done with in minutes. A preview lives only as long as its artifact.
    const retentionDays = run.pull ? undefined : 1
    const { id = 0 } = await artifacts.uploadArtifact(name, [path], dirname(path), { retentionDays })
    setOutput('artifact_name', name)
    setOutput('artifact_id', id)
    return { id, runId: run.id }
  } catch (error) {
    throw new UserError(`could not upload the artifact "${name}" (${firstLine(error)})`)
  } finally {
    rmSync(dirname(path), { recursive: true, force: true })
  }
}

export async function downloadSite(step: Step, artifact: Artifact, maxBytes: number): Promise<Map<string, Uint8Array>> {
  if (artifact.size > maxBytes) throw new ArchiveTooLarge(maxBytes)
  const { github, run } = step
  const folder = mkdtempSync(join(run.tempDir, 'docs-action-'))
  const options = {
    path: folder,
    skipDecompress: true, // the client would unpack a stranger's zip onto the disk, without a limit
    expectedHash: artifact.digest,
    findBy: {
      token: github.token ?? '',
      workflowRunId: artifact.runId,
      repositoryOwner: run.owner,
      repositoryName: run.repo,
    },
  }
  try {
    const task = { what: 'download its artifact', needs: 'actions: read' }
    const { digestMismatch } = await github.call(task, () => artifacts.downloadArtifact(artifact.id, options))
    if (digestMismatch) throw new UserError('its artifact was damaged in the download')
    return await readSiteArchive(join(folder, readdirSync(folder)[0] ?? ''), maxBytes)
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`could not download its artifact (${firstLine(error)})`)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Mostly there is none, so a failure here is no reason to give up. If one is in the way, the upload says so. */
function deleteIfPresent(name: string): Promise<boolean> {
  return artifacts.deleteArtifact(name).then(
    () => true,
    () => false,
  )
}

function firstLine(error: unknown): string {
  return (error as Error).message.split('\n')[0] ?? ''
}
