import type { Artifact } from '../github/artifacts.js'
import { type Comment, listComments } from '../github/comments.js'
import type { OwnRuns } from '../github/own-runs.js'
import type { Writers } from '../github/writers.js'
import { findCommentState, type CommentState } from '../report/comment.js'
import type { Step } from '../step.js'
import { lastApproval, needsApproval } from './approval.js'
import { PREVIEW_SUBJECT } from './names.js'
import type { PreviewCandidate } from './survey.js'

/** Who and what is trusted. */
export interface Trust {
  runs: OwnRuns
  writers: Writers
}

export interface ArtifactSelection {
  /** The build of the newest commit. */
  current?: Artifact
  /** What to serve: that build, or until it exists and is approved, an older one. */
  hosted?: Artifact
  /** See `CommentState`. */
  lastVoidApproval?: number
  /** Our comment, if it was read and the pull request's own job will not change it. */
  comment?: Comment
}

/** Each may cost a request, and another workflow could upload any number. */
const MAX_BUILDS = 10

/** Chooses among a pull request's artifacts. Only those that this workflow made for a pull request count. */
export async function selectBuilds(
  step: Step,
  { runs, writers }: Trust,
  candidate: PreviewCandidate,
): Promise<ArtifactSelection> {
  const { pull } = candidate
  const stored = candidate.artifacts.filter(({ isExpired }) => !isExpired)
  const ofHead = stored.filter(({ commit }) => commit === pull.commit).slice(0, MAX_BUILDS)
  const older = stored.filter(({ commit }) => commit !== pull.commit).slice(0, MAX_BUILDS)
  const find = async (
    builds: Artifact[],
    test?: (build: Artifact) => Promise<boolean>,
  ): Promise<Artifact | undefined> => {
    for (const build of builds) if ((await test?.(build)) !== false && (await runs.has(build.runId))) return build
    return undefined
  }
  if (stored.length === 0) return {}
  if (!(await needsApproval(pull, writers))) {
    const current = await find(ofHead)
    return { current, hosted: current ?? (await find(older)) }
  }

  const comments = await listComments(step.github, pull.number)
  const { posted, comment: ours } = await findCommentState(step, comments, PREVIEW_SUBJECT)
  const comment = pull.isFork || posted?.commit === pull.commit ? ours : undefined
  const approved = await find([...ofHead, ...older], async (build) =>
    covers(await lastApproval(comments, build.commit, writers), build, posted),
  )
  if (approved?.commit === pull.commit) return { current: approved, hosted: approved, comment }

  // The comment keeps to the download that it offers for as long as that exists.
  const offered = offeredFor(pull.commit, posted)
  const current = (await find(ofHead.filter(({ id }) => id === offered))) ?? (await find(ofHead))
  const isReplaced = offered !== undefined && current?.id !== offered
  return {
    current,
    hosted: approved,
    comment,
    lastVoidApproval: isReplaced ? comments.at(-1)?.id : posted?.lastVoidApproval,
  }
}

/** A later run of the same commit could upload anything, so an approval is of the download that was on offer. */
function covers(approval: Comment | undefined, build: Artifact, posted: CommentState | undefined): boolean {
  if (!approval || build.createdAt >= approval.createdAt) return false
  if (build.id === posted?.served?.artifactId) return true
  return approval.id > (posted?.lastVoidApproval ?? 0) && build.id === (offeredFor(build.commit, posted) ?? build.id)
}

function offeredFor(commit: string, posted: CommentState | undefined): number | undefined {
  const isServed = posted?.served?.commit === commit
  return (
    (posted?.commit === commit ? posted.artifactId : undefined) ?? (isServed ? posted.served?.artifactId : undefined)
  )
}
