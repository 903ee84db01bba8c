import type { ArtifactRef } from '../github/artifacts.js'
import { dispatchPublish } from '../github/dispatch.js'
import type { Pull } from '../github/pull.js'
import { isOutdated } from '../github/pulls.js'
import { Writers } from '../github/writers.js'
import { log, orWarn } from '../log.js'
import { reviseComment } from '../report/comment.js'
import type { Message } from '../report/message.js'
import type { Status } from '../report/status.js'
import type { Step } from '../step.js'
import { announce } from './announcement.js'
import { needsApproval } from './approval.js'
import { deleteBuilds } from './cleanup.js'
import { PREVIEW_SUBJECT } from './names.js'
import { findCandidate } from './survey.js'

// What a pull request's own job does about its preview. Each returns how things then stand.
// A fork's token can write nothing, so the next publish does it for a fork.

export interface Upload extends ArtifactRef {
  /** Of the preview's files. */
  digest: string
}

type Facts = Omit<Message, 'status'>

export async function reportToPull(step: Step, pull: Pull, message: Message): Promise<Status> {
  if (await mayWrite(step, pull)) await reviseComment(step, pull.number, PREVIEW_SUBJECT, () => message)
  return message.status
}

/** The base branch's errors are no reason for a comment, but one that exists must not go on about an older commit. */
export async function reportBlocked(step: Step, pull: Pull, facts: Facts): Promise<Status> {
  const status = { state: 'blocked' } as const
  if (await mayWrite(step, pull))
    await reviseComment(step, pull.number, PREVIEW_SUBJECT, (previous) => previous && { ...facts, status })
  return status
}

/** Has a new build hosted in place of the earlier ones, or asks for its approval. */
export async function offerPreview(step: Step, pull: Pull, facts: Facts, upload: Upload): Promise<Status> {
  const { run, github } = step
  // In doubt a publish is started, which decides for itself.
  const mustWait = await orWarn(needsApproval(pull, new Writers(github)))
  if (mustWait) return reportToPull(step, pull, { ...facts, status: { state: 'unapproved' } })
  if (!(await mayWrite(step, pull)))
    return { state: 'unhosted', reason: 'The pull request has been closed or pushed to since this commit.' }

  const candidate = mustWait === false ? await orWarn(findCandidate(github, pull)) : undefined
  const status = await announce(step, pull.number, facts, ({ digest }) => digest === upload.digest)
  const superseded = candidate?.artifacts.filter(({ id, runId }) => id < upload.id && runId !== run.id)
  await orWarn(deleteBuilds(github, superseded ?? []))
  return status
}

/** For a commit that changes nothing in the site. Only a pull request that once did hears of it. */
export async function withdrawPreview(step: Step, pull: Pull, facts: Facts): Promise<Status> {
  const { github } = step
  const status = { state: 'unchanged' } as const
  if (pull.isFork) return status
  const builds = (await orWarn(findCandidate(github, pull)))?.artifacts ?? []
  if (!(await mayWrite(step, pull))) return status
  await reviseComment(
    step,
    pull.number,
    PREVIEW_SUBJECT,
    (previous) => previous && { ...facts, status, served: undefined },
  )
  await orWarn(deleteBuilds(github, builds))
  if (builds.length > 0) await orWarn(dispatchPublish(github))
  return status
}

/** A slow or re-run job must not undo what was done for a later commit. */
async function mayWrite({ github }: Step, pull: Pull): Promise<boolean> {
  if (pull.isFork) return false
  if (!(await isOutdated(github, pull))) return true
  log('The pull request has been closed or pushed to since this commit, so its comment is left alone.')
  return false
}
