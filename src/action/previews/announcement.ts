import { dispatchPublish } from '../github/dispatch.js'
import { explain, log, problemOf, warn } from '../log.js'
import { reviseComment, type Served } from '../report/comment.js'
import type { Message } from '../report/message.js'
import type { Status } from '../report/status.js'
import type { Step } from '../step.js'
import { PREVIEW_SUBJECT } from './names.js'

/**
 * Says that a preview is on its way, and starts the publish that hosts it, unless `isServed` finds that the site has
 * these very files. Returns how things then stand.
 */
export async function announce(
  step: Step,
  pull: number,
  message: Omit<Message, 'status'>,
  isServed: (served: Served) => boolean,
): Promise<Status> {
  let status: Status = { state: 'pending' }
  // In this order, the publish's "live" cannot be overwritten.
  await reviseComment(step, pull, PREVIEW_SUBJECT, (previous) => {
    const served = previous?.served
    status = { state: 'pending' }
    // While a publish is on its way, it may be bringing other files. And only a publish can correct a banner.
    if (!served || previous.state === 'pending' || served.isOlder || !isServed(served)) return { ...message, status }
    status = { state: served.isUnverified ? 'unverified' : 'live', url: served.url }
    const isUpToDate = previous.state === status.state && previous.artifactId === message.artifactId
    const { commit, artifactId = served.artifactId } = message
    return isUpToDate ? undefined : { ...message, status, served: { ...served, commit, artifactId } }
  })
  if (status.state !== 'pending') {
    log('The site already serves this preview, so no publish is needed.')
    return status
  }
  try {
    await dispatchPublish(step.github)
    return status
  } catch (error) {
    // The docs are fine, so the check passes.
    const fault = problemOf(error)
    const unhosted = { state: 'unhosted', reason: explain(fault) } as const
    warn(fault)
    await reviseComment(step, pull, PREVIEW_SUBJECT, () => ({ ...message, status: unhosted }))
    return unhosted
  }
}
