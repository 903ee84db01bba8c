import { notice, warning } from '@actions/core'
import { UserError } from '../../problems/problems.js'
import { deleteArtifact } from '../github/artifacts.js'
import { dispatchPublish } from '../github/dispatch.js'
import { readPagesSettings } from '../github/pages.js'
import { listOpenPulls } from '../github/pulls.js'
import { log, orWarn } from '../log.js'
import { waitUntilServed } from '../previews/live-site.js'
import { PREVIEW_SUBJECT } from '../previews/names.js'
import { loadPlacements, type Placement } from '../previews/placements.js'
import { settle } from '../previews/settlement.js'
import { surveyPreviews } from '../previews/survey.js'
import { reviseComment } from '../report/comment.js'
import type { Step } from '../step.js'

/** Waits until the live site is this run's, and only then tells each pull request how its preview stands. */
export async function confirm(step: Step): Promise<void> {
  const { inputs, run, github } = step
  const placements = loadPlacements(run)
  if (!inputs.deploySucceeded) return reportUndeployed(step, placements)
  if (!placements) throw new UserError('the mode "confirm" needs an "assemble" step before it in the same job')

  const pages = await readPagesSettings(github)
  const verdict = await waitUntilServed(run, pages, inputs.confirmSeconds)
  if (verdict === 'served') {
    log(`${pages.url}/ serves this deployment.`)
    return settleComments(step, placements)
  }
  if (verdict === 'unreadable') {
    notice('The deployment is unverified: the site is private, or cannot be read from here.')
    return settleComments(step, placements.map(asUnverified))
  }

  const stale = `the deployment reported success, but after ${inputs.confirmSeconds} s ${pages.url}/ still serves an older site`
  if (run.event !== 'workflow_dispatch') {
    // Pages may ignore a commit that it has deployed before, unless the run was dispatched.
    warning(`Publishing once more: ${stale}.`)
    return dispatchPublish(github)
  }
  await reportUndeployed(step, placements)
  throw new UserError(stale, { fix: `Re-run this job. If that does not help, push a commit to ${run.defaultBranch}.` })
}

function asUnverified(placement: Placement): Placement {
  const { status } = placement
  return status.state === 'live' ? { ...placement, status: { ...status, state: 'unverified' } } : placement
}

async function settleComments(step: Step, placements: Placement[]): Promise<void> {
  const pulls = placements.length > 0 ? await orWarn(listOpenPulls(step.github)) : undefined
  if (!pulls) return
  const open = new Map(pulls.map((pull) => [pull.number, pull]))
  for (const placement of placements) {
    const { pull, spentArtifacts = [] } = placement
    const changed = await reviseComment(step, pull, PREVIEW_SUBJECT, (said) => settle(placement, said, open.get(pull)))
    if (changed) log(`Updated the comment on pull request ${pull}.`)
    if (changed === undefined || open.has(pull)) continue
    for (const id of spentArtifacts) await orWarn(deleteArtifact(step.github, id))
  }
}

/** The earlier deployment is still served, so what was live is live. Only those who were waiting are let down. */
async function reportUndeployed(step: Step, placements: Placement[] | undefined): Promise<void> {
  log('The site was not deployed.')
  if (!step.inputs.previews) return
  const status = { state: 'undeployed', runUrl: step.run.url } as const
  for (const { pull, ...known } of placements ?? (await findWaiting(step))) {
    await reviseComment(step, pull, PREVIEW_SUBJECT, (said) =>
      said?.state === 'pending' && said.commit === known.commit ? { ...known, status } : undefined,
    )
  }
}

/** For a job that failed before it had looked at the previews. */
async function findWaiting({ github }: Step): Promise<Omit<Placement, 'status'>[]> {
  const candidates = (await orWarn(surveyPreviews(github))) ?? []
  return candidates.flatMap(({ pull, artifacts }) => {
    const artifact = artifacts.find(({ commit }) => commit === pull.commit)
    return artifact ? [{ pull: pull.number, commit: pull.commit, runId: artifact.runId, artifactId: artifact.id }] : []
  })
}
