import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import artifacts from '@actions/artifact'
import { setOutput, warning } from '@actions/core'
import { ArchiveTooLarge, readSiteArchive } from '../../files/archive.js'
import { UserError } from '../../problems/problems.js'
import type { ArtifactRef, StoredArtifact } from '../github/artifacts.js'
import type { Step } from '../step.js'
import type { SiteArchive } from './site-archive.js'

/** A reviewer waits for the upload, and the default of 6 takes far longer to save a little more. */
const COMPRESSION_LEVEL = 1

/** Uploads a site, and sets the outputs that tell of it. */
export async function uploadSite({ run }: Step, name: string, tar: SiteArchive): Promise<ArtifactRef> {
  // What is deployed is done with in minutes. A preview lives only as long as its artifact.
  const { id, isReplacement } = await uploadArchive(name, tar, run.pull ? undefined : 1)
  if (isReplacement && run.attempt === 1) {
    warning(`Replaced the artifact "${name}" of another step in this run. To keep both, set "artifact_name".`)
  }
  setOutput('artifact_name', name)
  setOutput('artifact_id', id)
  return { id, runId: run.id }
}

/** Uploads an artifact that counts by its name alone, unless an earlier attempt has. */
export async function uploadFlag({ run }: Step, name: string, explanation: string): Promise<void> {
  const path = join(mkdtempSync(join(run.tempDir, 'docs-action-')), 'README.txt')
  writeFileSync(path, explanation)
  if (run.attempt > 1) await deleteOwnArtifact(name)
  await upload(name, path)
}

/** Uploads a tar in place of any that this run has under that name, and removes it from the disk. */
export async function uploadArchive(
  name: string,
  tar: SiteArchive,
  retentionDays?: number,
): Promise<{ id: number; isReplacement: boolean }> {
  try {
    const isReplacement = await deleteOwnArtifact(name)
    return { id: await upload(name, tar.finish(), retentionDays), isReplacement }
  } finally {
    tar.remove()
  }
}

async function upload(name: string, path: string, retentionDays?: number): Promise<number> {
  try {
    const options = { retentionDays, compressionLevel: COMPRESSION_LEVEL }
    return (await artifacts.uploadArtifact(name, [path], dirname(path), options)).id ?? 0
  } catch (error) {
    const fix = /quota/i.test(firstLine(error))
      ? 'Delete artifacts, shorten their retention in Settings > Actions, or raise the spending limit. GitHub recounts the storage every 6 to 12 hours.'
      : undefined
    throw new UserError(`could not upload the artifact "${name}" (${firstLine(error)})`, { fix })
  }
}

export async function downloadSite(
  step: Step,
  artifact: StoredArtifact,
  maxBytes: number,
): Promise<Map<string, Uint8Array>> {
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
    github.requests++
    const { digestMismatch } = await github.call(task, () => artifacts.downloadArtifact(artifact.id, options))
    if (digestMismatch) throw new UserError('its artifact was damaged in the download')
    return await readSiteArchive(join(folder, readdirSync(folder)[0] ?? ''), maxBytes)
  } catch (error) {
    throw error instanceof UserError ? error : new UserError(`could not download its artifact (${firstLine(error)})`)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

/** Deletes an artifact of this run, which takes no permission and no API request. Returns whether there was one. */
export function deleteOwnArtifact(name: string): Promise<boolean> {
  return artifacts.deleteArtifact(name).then(
    () => true,
    () => false,
  )
}

function firstLine(error: unknown): string {
  return (error as Error).message.split('\n')[0] ?? ''
}
