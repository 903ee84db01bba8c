import { dispatchPublish } from '../github/dispatch.js'
import { listOpenPulls } from '../github/pulls.js'
import { log, orWarn } from '../log.js'
import type { Publish } from '../publish/handover.js'
import { type Revision, reviseComment, type CommentState } from '../report/comment.js'
import { isUp } from '../report/status.js'
import type { Step } from '../step.js'
import { cleanUp } from './cleanup.js'
import { PREVIEW_SUBJECT } from './names.js'
import { planPreviews } from './plan.js'
import { type Placement, settle } from './settlement.js'

/** Tells each pull request how its preview stands in the deployment that is out, and then deletes what is spent. */
export async function reportDeployed(step: Step, { placements, cleanup }: Publish, isVerified: boolean): Promise<void> {
  if (placements.length === 0 && cleanup.leftovers.every(({ artifacts }) => artifacts.length === 0)) return
  const pulls = step.inputs.previews ? await orWarn(listOpenPulls(step.github)) : []
  const heads = new Map(pulls?.map(({ number, commit }) => [number, commit]))
  const notUpdated = new Set<number>()
  let hasWrongBanner = false
  for (const placement of isVerified ? placements : placements.map(asUnverified)) {
    const { pull, commit, comment } = placement
    const head = pulls ? heads.get(pull) : commit || undefined
    let isWrong = false
    const revise = (previous: CommentState | undefined): Revision | undefined => {
      const revision = settle(placement, previous, head)
      // The newest commit has since turned out to have the same preview, and so started no publish.
      isWrong =
        !revision?.status && isUp(previous?.state) && previous?.commit === head && placement.served?.isOlder === true
      return revision
    }
    const changed = await reviseComment(step, pull, PREVIEW_SUBJECT, revise, head === commit ? comment : undefined)
    if (changed) log(`Updated the comment on pull request ${pull}.`)
    if (changed === undefined) notUpdated.add(pull)
    hasWrongBanner ||= changed === true && isWrong
  }
  if (hasWrongBanner) await orWarn(dispatchPublish(step.github))
  if (pulls) await orWarn(cleanUp(step, cleanup, new Set(heads.keys()), notUpdated))
}

function asUnverified({ status, served, ...rest }: Placement): Placement {
  return {
    ...rest,
    status: status.state === 'live' ? { ...status, state: 'unverified' } : status,
    served: served && { ...served, isUnverified: true },
  }
}

/** The earlier deployment is still served, so what was live is live. Only those who were waiting are let down. */
export async function reportUndeployed(step: Step, placements?: Placement[]): Promise<void> {
  log('The site was not deployed.')
  if (!step.inputs.previews) return
  const status = { state: 'undeployed', runUrl: step.run.url } as const
  for (const { pull, commit, runId, artifactId, report, lastVoidApproval, ...rest } of placements ??
    (await findAll(step))) {
    const build = { commit, runId, artifactId, report }
    await reviseComment(step, pull, PREVIEW_SUBJECT, (previous) => {
      if (rest.status.state === 'unapproved' && !(isUp(previous?.state) && previous?.commit === commit)) {
        return settle(
          { ...build, pull, status: rest.status, lastVoidApproval, served: previous?.served },
          previous,
          commit,
        )
      }
      return previous?.state === 'pending' && previous.commit === commit ? { ...build, status } : undefined
    })
  }
}

/** For a job that failed before it had looked at the previews. */
async function findAll(step: Step): Promise<Placement[]> {
  const { choices } = await planPreviews(step, { state: 'empty', pulls: [] }, '')
  return choices.map(({ placement }) => placement)
}
