import { notice, setOutput, warning } from '@actions/core'
import { UserError } from '../../problems/problems.js'
import { dispatchPublish } from '../github/dispatch.js'
import { buildStatus, requestBuild } from '../github/pages-builds.js'
import { log, orWarn } from '../log.js'
import { reportDeployed, reportUndeployed } from '../previews/deployment-comments.js'
import { loadPublish, type Publish, savePublish } from '../publish/handover.js'
import { waitUntilServed } from '../publish/live-site.js'
import type { Step } from '../step.js'

type Verdict = 'served' | 'unreadable' | 'stale' | 'failed'

const WORKAROUND =
  'If this keeps happening, publish from a branch: in the workflow, call "docs-branch.yml" instead. The manual\'s page on previews has the steps.'

/** Waits until the live site is this run's, has it deployed again if it is not, and then tells the pull requests. */
export async function confirm(step: Step): Promise<void> {
  const { inputs, run } = step
  const publish = loadPublish(run)
  if (!publish && !inputs.deploySucceeded) return reportUndeployed(step)
  if (!publish) throw new UserError('the mode "confirm" needs an "assemble" step before it in the same job')

  let verdict = await verify(step, publish)
  while (await tryAgain(step, publish, verdict)) {
    // An artifact takes another deploy step, which only the workflow can run.
    if (!inputs.branch) return savePublish(step, publish)
    verdict = await verify(step, publish)
  }
  if (!inputs.branch) await deleteUploads(publish)
  if (verdict === 'failed' || verdict === 'stale') return giveUp(step, publish, verdict)

  if (verdict === 'served') log(`${publish.pages.url}/ serves this deployment.`)
  else notice('The deployment is unverified: the site is private, or cannot be read from here.')
  await reportDeployed(step, publish, verdict === 'served')
  if (!publish.deployment.isIncomplete) return
  warning('GitHub did not answer, so some previews may be missing or out of date.')
  if (publish.wantsAnother) await orWarn(dispatchPublish(step.github))
}

async function verify({ inputs, github }: Step, { stage, pages, deployment, sent }: Publish): Promise<Verdict> {
  if (stage === 'unchanged') return pages.isPrivate ? 'unreadable' : 'served'
  const wait = (): Promise<Verdict> =>
    waitUntilServed(pages, { id: deployment.id, isRepeat: stage === 'repeat' }, inputs.confirmSeconds)
  if (!inputs.branch) return inputs.deploySucceeded ? wait() : 'failed'

  // A push with the workflow's token is documented to start no build, and reported to start one.
  const status = (): Promise<string | undefined> => orWarn(buildStatus(github, sent.at(-1) ?? ''))
  if (stage === 'repeat' || !(await status())) await orWarn(requestBuild(github))
  const verdict = await wait()
  return verdict !== 'served' && (await status()) === 'errored' ? 'failed' : verdict
}

/** Prepares the next try, if there is one: first the same again, and after two failures the site alone. */
async function tryAgain(step: Step, publish: Publish, verdict: Verdict): Promise<boolean> {
  const { branch, canRedeploy } = step.inputs
  if ((verdict !== 'failed' && verdict !== 'stale') || !(branch || canRedeploy)) return false
  if (publish.stage === 'first') {
    warning(`The deployment ${verdict === 'stale' ? 'is not being served' : 'failed'}. Deploying once more.`)
    publish.stage = 'repeat'
    if (!branch) setOutput('artifact_name', publish.sent.at(-1))
    return true
  }
  if (publish.stage === 'alone' || verdict === 'stale' || publish.deployment.previews.length === 0) return false
  const { sendSiteAlone } = await import('../publish/send.js')
  return (await orWarn(sendSiteAlone(step, publish).then(() => true))) ?? false
}

/** They count against the storage quota, and a re-run makes its own. */
async function deleteUploads({ sent }: Publish): Promise<void> {
  for (const name of sent) await (await import('../artifact/transfer.js')).deleteOwnArtifact(name)
}

async function giveUp(step: Step, publish: Publish, verdict: 'failed' | 'stale'): Promise<void> {
  const { inputs, run } = step
  const stale = `the deployment reported success, but after ${inputs.confirmSeconds} s ${publish.pages.url}/ still serves an older site`
  // Pages may ignore a commit that it has deployed before, unless the run was dispatched.
  if (verdict === 'stale' && !inputs.branch && run.event !== 'workflow_dispatch' && (await tryDispatch(step))) {
    return warning(`Started another publish: ${stale}. ${WORKAROUND}`)
  }
  await reportUndeployed(step, publish.placements)
  const where = inputs.branch ? 'The run "pages build and deployment"' : 'The deploy step'
  if (verdict === 'failed') throw new UserError('the site could not be deployed', { fix: `${where} says why.` })
  throw new UserError(stale, {
    fix: inputs.branch ? 'Re-run this job.' : `Run the workflow by hand, or push a commit. ${WORKAROUND}`,
  })
}

/** The workflow without previews has no permission to. */
function tryDispatch({ github }: Step): Promise<boolean> {
  return dispatchPublish(github).then(
    () => true,
    () => false,
  )
}
