import type { Comment } from '../github/comments.js'
import type { Revision, Said, Served } from '../report/comment.js'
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
export function settle(placement: Placement, said: Said | undefined, head: string | undefined): Revision | undefined {
  const { status, commit, served } = placement
  const message = { ...placement, served }
  if (!said) return isUp(status.state) || (status.state === 'unapproved' && head) ? message : undefined
  const sameText = { served }
  if (status.state === 'removed')
    return head || said.state === 'unchanged' ? sameText : { ...message, commit: said.commit }

  const isAboutNewerCommit = said.commit !== commit && said.commit === head
  if (isAboutNewerCommit || placement.isUnknown) {
    const staysTrue = !isUp(said.state) || (served && served.digest === (said.served ?? served).digest)
    const isLost = !served && status.state === 'failed'
    return staysTrue ? sameText : { status: isLost ? status : { state: 'outdated' }, commit: said.commit, served }
  }

  const isSameBuild = said.commit === commit && said.artifactId === placement.artifactId
  if (isUp(status.state)) {
    const isSaid = isSameBuild && isUp(said.state) && said.served?.url === served?.url
    return isSaid && (said.state === status.state || said.state === 'live') ? sameText : message
  }
  if (status.state === 'unapproved') return isSameBuild && said.state === 'unapproved' ? sameText : message
  // The rest is bad news, which is only for those who were promised a preview.
  if (['broken', 'blocked', 'unchanged'].includes(said.state)) return sameText
  if (status.state !== 'outdated' || said.commit !== commit) return message
  // No build of this commit was found. Either it has only just been uploaded, or it is gone.
  const isGone = isUp(said.state) && (!served || served.digest !== said.served?.digest)
  return isGone ? { ...message, status: { state: 'expired' } } : sameText
}
