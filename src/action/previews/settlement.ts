import type { Pull } from '../github/pull.js'
import type { Said } from '../report/comment.js'
import type { Message } from '../report/message.js'
import type { Placement } from './placements.js'

/**
 * What a comment should say now that a deployment is out, or nothing to leave it alone.
 * `open` is the pull request as it is now, if it is open: it may have moved on while the site was deployed.
 */
export function settle(placement: Placement, said: Said | undefined, open: Pull | undefined): Message | undefined {
  const { status, commit } = placement
  if (status.state === 'removed') return said && said.state !== 'unchanged' && !open ? placement : undefined
  const isAboutNewerCommit = said && said.commit !== commit && said.commit === open?.commit
  if (isAboutNewerCommit) return undefined

  if (status.state === 'live') return placement
  if (status.state === 'unverified') return said?.state === 'live' && said.commit === commit ? undefined : placement
  // The rest is bad news, which is only for those who were promised a preview.
  if (!said || ['broken', 'unchanged'].includes(said.state)) return undefined
  if (status.state !== 'outdated') return placement

  if (said.commit !== commit) return open?.needsApproval ? { ...placement, status: { state: 'unapproved' } } : placement
  // No build of this commit was found. If it was served, its artifact is gone; if not, it has only just been uploaded.
  return ['live', 'unverified'].includes(said.state) ? { ...placement, status: { state: 'expired' } } : undefined
}
