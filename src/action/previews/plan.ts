import { type Artifact, listArtifactPage, type StoredArtifact } from '../github/artifacts.js'
import type { GitHub } from '../github/client.js'
import { OwnRuns } from '../github/own-runs.js'
import { listOpenPulls } from '../github/pulls.js'
import { Writers } from '../github/writers.js'
import { orWarn } from '../log.js'
import type { PublishedSite } from '../publish/deployment.js'
import type { Status } from '../report/status.js'
import type { Step } from '../step.js'
import { type Cleanup, NO_CLEANUP, planCleanup } from './cleanup.js'
import { previewFolder, pullOfArtifact } from './names.js'
import { type ArtifactSelection, selectBuilds, type Trust } from './selection.js'
import type { Placement } from './settlement.js'
import { type PreviewCandidate, type PreviewSurvey, surveyPreviews } from './survey.js'

/** How a pull request will stand, if the build that is chosen for it can be hosted. */
export interface Choice {
  placement: Placement
  build?: StoredArtifact
  /** The build is not of the pull request's newest commit. */
  isOlder?: boolean
}

export interface PreviewPlan {
  choices: Choice[]
  cleanup: Cleanup
  /** These two are as in `Deployment`. */
  unflagged?: number[]
  isIncomplete: boolean
}

export const NO_PREVIEWS: PreviewPlan = { choices: [], cleanup: NO_CLEANUP, isIncomplete: false }

/** Decides what to host and what to say. Where GitHub does not answer, a live preview stays as it is. */
export async function planPreviews(step: Step, live: PublishedSite, siteUrl: string): Promise<PreviewPlan> {
  const { github } = step
  const { unflagged } = live
  const hints = {
    pulls: [...new Set([...live.pulls, ...(unflagged ?? [])])],
    isComplete: live.state === 'empty' ? undefined : unflagged !== undefined,
  }
  const survey = await orWarn(surveyPreviews(github, hints))
  if (!survey) {
    const pulls = live.state === 'unreadable' ? await pullsThatMayBeHosted(github) : []
    const choices = [...new Set([...live.pulls, ...pulls])].map((pull) => keepUnchanged(pull, live))
    return { choices, cleanup: NO_CLEANUP, unflagged, isIncomplete: true }
  }

  const trust = await prepareTrust(github, survey, live)
  const choices: Choice[] = []
  const selections = new Map<PreviewCandidate, ArtifactSelection>()
  for (const candidate of survey.candidates) {
    const { number } = candidate.pull
    const selection = await orWarn(selectBuilds(step, trust, candidate))
    if (selection) selections.set(candidate, selection)
    choices.push(
      selection ? choose(candidate, selection, `${siteUrl}${previewFolder(number)}/`) : keepUnchanged(number, live),
    )
  }
  // Any closed pull request may have been hosted by a site that cannot be read.
  const takenDown = [...survey.closed.keys()].filter((pull) => live.state === 'unreadable' || live.pulls.includes(pull))
  for (const pull of takenDown) choices.push({ placement: { pull, commit: '', status: { state: 'removed' } } })

  const lacksFlag = ({ runId, isExpired }: Artifact): boolean =>
    !isExpired && !survey.flags.some((flag) => flag.runId === runId)
  const isUnflagged = ({ artifacts: [newest] }: PreviewCandidate): boolean => newest !== undefined && lacksFlag(newest)
  return {
    choices,
    cleanup: planCleanup(survey, selections, takenDown),
    unflagged: survey.candidates
      .filter(isUnflagged)
      .map(({ pull }) => pull.number)
      .sort((a, b) => a - b),
    isIncomplete: selections.size < survey.candidates.length,
  }
}

async function prepareTrust(
  github: GitHub,
  { candidates }: PreviewSurvey,
  { deployment }: PublishedSite,
): Promise<Trust> {
  const runs = new OwnRuns(
    github,
    deployment?.previews.map(({ artifact }) => artifact.runId),
  )
  await runs.expect(candidates.flatMap(({ artifacts }) => artifacts[0]?.runId ?? []))
  return { runs, writers: new Writers(github, { expectsSeveral: candidates.length > 1 }) }
}

function choose(
  { pull, artifacts }: PreviewCandidate,
  { current, hosted, lastVoidApproval, comment }: ArtifactSelection,
  url: string,
): Choice {
  const hasExpired = artifacts.some(({ commit, isExpired }) => commit === pull.commit && isExpired)
  const withBuild: Status = current === hosted ? { state: 'live', url } : { state: 'unapproved' }
  const status: Status = current ? withBuild : { state: hasExpired ? 'expired' : 'outdated' }
  const download = { runId: current?.runId, artifactId: current?.id }
  return {
    placement: { pull: pull.number, commit: pull.commit, status, ...download, lastVoidApproval, comment },
    build: hosted,
    isOlder: hosted !== current,
  }
}

function keepUnchanged(pull: number, { deployment }: PublishedSite): Choice {
  const reason = 'GitHub did not answer when the site was published, so the preview is down until the next publish.'
  const hosted = deployment?.previews.find((preview) => preview.pull === pull)
  return {
    placement: { pull, commit: '', status: { state: 'failed', reason }, isUnknown: true },
    build: hosted?.artifact,
    isOlder: hosted?.isOlder,
  }
}

/** From whichever of the two lists can be had. */
async function pullsThatMayBeHosted(github: GitHub): Promise<number[]> {
  const open = await listOpenPulls(github).catch(() => undefined)
  if (open) return open.map(({ number }) => number)
  const recent = await listArtifactPage(github, 1).catch(() => undefined)
  return recent?.artifacts.flatMap(({ name }) => pullOfArtifact(name) ?? []) ?? []
}
