import type { Comment } from '../github/comments.js'
import type { Revision, CommentState, Served } from '../report/comment.js'
import type { Message } from '../report/message.js'
import { isUp } from '../report/status.js'

/** What a publish did with a pull request, as the message that is true once the deployment is served. */
export interface Placement extends Message {
  pull: number
  served?: Served
  lastVoidApproval?: number
  /** See `ArtifactSelection`. */
  comment?: Comment
  /** GitHub could not say how the pull request stands, so the message is only for a preview that went down. */
  isUnknown?: boolean
}

/**
 * How a comment should change now that a deployment is out, or nothing to leave it alone.
 * `head` is the pull request's newest commit, if it is open: it may have moved on while the site was deployed.
 */
export function settle(
  placement: Placement,
  previous: CommentState | undefined,
  head: string | undefined,
): Revision | undefined {
  const { status, commit, served } = placement
  const message = { ...placement, served }
  if (!previous) return isUp(status.state) || (status.state === 'unapproved' && head) ? message : undefined
  const sameText = { served }
  if (status.state === 'removed')
    return head || previous.state === 'unchanged' ? sameText : { ...message, commit: previous.commit }

  const isAboutNewerCommit = previous.commit !== commit && previous.commit === head
  if (isAboutNewerCommit || placement.isUnknown) {
    const staysTrue = !isUp(previous.state) || (served && served.digest === (previous.served ?? served).digest)
    const isLost = !served && status.state === 'failed'
    return staysTrue ? sameText : { status: isLost ? status : { state: 'outdated' }, commit: previous.commit, served }
  }

  const isSameBuild = previous.commit === commit && previous.artifactId === placement.artifactId
  if (isUp(status.state)) {
    const isUpToDate = isSameBuild && isUp(previous.state) && previous.served?.url === served?.url
    return isUpToDate && (previous.state === status.state || previous.state === 'live') ? sameText : message
  }
  if (status.state === 'unapproved') return isSameBuild && previous.state === 'unapproved' ? sameText : message
  // The rest is bad news, which is only for those who were promised a preview.
  if (['broken', 'blocked', 'unchanged'].includes(previous.state)) return sameText
  if (status.state !== 'outdated' || previous.commit !== commit) return message
  // No build of this commit was found. Either it has only just been uploaded, or it is gone.
  const isGone = isUp(previous.state) && (!served || served.digest !== previous.served?.digest)
  return isGone ? { ...message, status: { state: 'expired' } } : sameText
}
