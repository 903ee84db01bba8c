import { dispatchPublish } from '../github/dispatch.js'
import { explain, problemOf, warn } from '../log.js'
import { reviseComment } from '../report/comment.js'
import type { Message } from '../report/message.js'
import type { Status } from '../report/status.js'
import type { Step } from '../step.js'
import { PREVIEW_SUBJECT } from './names.js'

/** Says that a preview is on its way, and starts the publish that hosts it. Returns how things then stand. */
export async function announce(step: Step, pull: number, message: Omit<Message, 'status'>): Promise<Status> {
  const say = async (status: Status): Promise<Status> => {
    await reviseComment(step, pull, PREVIEW_SUBJECT, (said) =>
      said?.state === 'live' && said.commit === message.commit ? undefined : { ...message, status },
    )
    return status
  }
  // In this order, the publish's "live" cannot be overwritten.
  const pending = await say({ state: 'pending' })
  try {
    await dispatchPublish(step.github)
    return pending
  } catch (error) {
    // The docs are fine, so the check passes.
    const fault = problemOf(error)
    warn(fault)
    return say({ state: 'unhosted', reason: explain(fault) })
  }
}
