import { type Artifact, deleteArtifact, listArtifacts, listRunArtifacts } from '../github/artifacts.js'
import type { GitHub } from '../github/client.js'
import { reviseComment } from '../report/comment.js'
import type { Step } from '../step.js'
import { FLAG_ARTIFACT, PREVIEW_SUBJECT, pullOfArtifact } from './names.js'
import type { ArtifactSelection } from './selection.js'
import { settle } from './settlement.js'
import { type PreviewCandidate, isOf, type PreviewSurvey } from './survey.js'

/** Artifacts that are no longer needed. A flag comes last, so that the next publish finds what this one leaves. */
interface Leftover {
  artifacts: number[]
  /** The closed pull request that they are of. */
  closed?: number
  /** Whether its comment has yet to say so. */
  needsComment?: boolean
  /** The run of a flag whose preview was not seen. */
  unseenRun?: number
}

export interface Cleanup {
  leftovers: Leftover[]
  /** How many more requests the publish may make. It cleans up only with those that it has to spare. */
  requests: number
}

const REQUESTS = { fixed: 10, perPull: 4, afterSearch: 200 }

export const NO_CLEANUP: Cleanup = { leftovers: [], requests: REQUESTS.fixed }

export function planCleanup(
  survey: PreviewSurvey,
  selections: Map<PreviewCandidate, ArtifactSelection>,
  takenDown: number[],
): Cleanup {
  const { candidates, closed, flags } = survey
  const superseded = [...selections].flatMap(([{ artifacts }, { current, hosted }]) =>
    artifacts.filter((each) => each !== hosted && each.createdAt < ((current ?? hosted)?.createdAt ?? 0)),
  )
  const runsOf = (artifacts: Artifact[]): Set<number> => new Set(artifacts.map(({ runId }) => runId))
  const kept = runsOf(candidates.flatMap(({ artifacts }) => artifacts).filter((each) => !superseded.includes(each)))
  const loose = new Set(flags.filter(({ runId }) => !kept.has(runId)))
  const withFlags = (artifacts: Artifact[]): number[] => {
    const runs = runsOf(artifacts)
    const own = [...loose].filter((flag) => runs.has(flag.runId) && loose.delete(flag))
    return [...artifacts, ...own].map(({ id }) => id)
  }

  const leftovers: Leftover[] = [{ artifacts: withFlags(superseded) }]
  for (const [pull, artifacts] of closed) {
    leftovers.push({ artifacts: withFlags(artifacts), closed: pull, needsComment: !takenDown.includes(pull) })
  }
  for (const flag of loose) {
    const isOpen = candidates.some(({ pull }) => isOf(pull, flag))
    leftovers.push({ artifacts: [flag.id], unseenRun: isOpen ? undefined : flag.runId })
  }
  // Open pull requests come a hundred to a request, and are listed twice.
  const fixed = survey.wasExhaustive
    ? REQUESTS.afterSearch + survey.openCount
    : REQUESTS.fixed + 2 * Math.floor(survey.openCount / 100)
  return { leftovers, requests: fixed + REQUESTS.perPull * (candidates.length + takenDown.length) }
}

/** `open` are the pull requests that are open now. `notUpdated` are those whose comments could not be updated. */
export async function cleanUp(step: Step, cleanup: Cleanup, open: Set<number>, notUpdated: Set<number>): Promise<void> {
  const { github } = step
  const canAfford = (requests: number): boolean => github.requests + requests <= cleanup.requests
  for (const leftover of cleanup.leftovers) {
    if (leftover.unseenRun !== undefined && !canAfford(2)) return
    const { artifacts, closed, needsComment } = await withItsPreview(github, leftover, open)
    if (closed !== undefined && (open.has(closed) || notUpdated.has(closed))) continue
    if (closed !== undefined && needsComment) {
      if (!canAfford(2)) return
      const placement = { pull: closed, commit: '', status: { state: 'removed' } } as const
      const updated = await reviseComment(step, closed, PREVIEW_SUBJECT, (previous) =>
        settle(placement, previous, undefined),
      )
      if (updated === undefined) continue
    }
    for (const id of artifacts) if (canAfford(1)) await deleteArtifact(github, id)
  }
}

async function withItsPreview(github: GitHub, leftover: Leftover, open: Set<number>): Promise<Leftover> {
  if (leftover.unseenRun === undefined) return leftover
  for (const { id, name } of await listRunArtifacts(github, leftover.unseenRun)) {
    const closed = pullOfArtifact(name)
    if (closed && !open.has(closed)) return { artifacts: [id, ...leftover.artifacts], closed, needsComment: true }
  }
  return leftover
}

/** For a pull request's own job: deletes builds that it has made obsolete, with their flags. */
export async function deleteBuilds(github: GitHub, builds: Artifact[]): Promise<void> {
  if (builds.length === 0) return
  const flags = (await listArtifacts(github, FLAG_ARTIFACT)).filter((flag) =>
    builds.some(({ runId }) => runId === flag.runId),
  )
  for (const { id } of [...builds, ...flags]) await deleteArtifact(github, id)
}
