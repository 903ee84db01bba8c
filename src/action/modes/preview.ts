import { UserError } from '../../problems/problems.js'
import { findChange, isUnrelated } from '../check/change.js'
import { log } from '../log.js'
import { withdrawPreview } from '../previews/offer.js'
import { addSummary } from '../report/job.js'
import { formatMessage } from '../report/message.js'
import type { Step } from '../step.js'

/** Checks a pull request against its base, and previews it if it changes the site. A merge queue is only checked. */
export async function preview(step: Step): Promise<void> {
  const { inputs, run } = step
  if (!run.pull && !run.queueBase) {
    throw new UserError(`the mode "preview" needs a pull request, but the event is "${run.event}"`)
  }
  const pull = inputs.previews ? run.pull : undefined
  const change = await findChange(step)

  if (change && (await isUnrelated(step, change))) {
    log('The site uses none of the files that changed, so it is not built.')
    const facts = { commit: run.pull?.commit ?? run.commit, runId: run.id }
    if (pull) await withdrawPreview(step, pull, facts)
    return addSummary(formatMessage(run.repositoryUrl, { ...facts, status: { state: 'unchanged' } }, 'summary'))
  }
  const { buildPreview, checkOnly } = await import('../previews/build-preview.js')
  await (pull ? buildPreview(step, pull, change) : checkOnly(step, change))
}
