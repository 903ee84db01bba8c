import { upsertComment } from '../github/comments.js'
import { dispatchPublish } from '../github/dispatch.js'
import { OwnRuns } from '../github/own-runs.js'
import type { Pull } from '../github/pull.js'
import { getPull } from '../github/pulls.js'
import { Writers } from '../github/writers.js'
import { log, orWarn } from '../log.js'
import { announce } from '../previews/announcement.js'
import { previewCommand } from '../previews/approval.js'
import { PREVIEW_SUBJECT } from '../previews/names.js'
import { selectBuilds } from '../previews/selection.js'
import { findCandidate } from '../previews/survey.js'
import { reviseComment } from '../report/comment.js'
import type { Run } from '../run.js'
import type { Step } from '../step.js'

/** Asks for a publish on behalf of an event that may not deploy: a tag, a closed pull request, a `/preview`. */
export async function request(step: Step): Promise<void> {
  const { run, github } = step
  if (run.comment) return answerCommand(step, run.comment)
  if (run.pull) return takeDown(step, run.pull)
  await dispatchPublish(github)
}

async function takeDown({ run, github }: Step, pull: Pull): Promise<void> {
  if (pull.isMerged && pull.baseBranch === run.defaultBranch)
    return log('The push of the merge takes the preview down.')
  const candidate = await orWarn(findCandidate(github, pull))
  if (candidate?.artifacts.length === 0) return log('The pull request had no preview, so there is none to take down.')
  await orWarn(dispatchPublish(github))
}

/** This only spares needless publishes and gives an answer. The publish decides for itself what is approved. */
async function answerCommand(step: Step, comment: NonNullable<Run['comment']>): Promise<void> {
  const { github } = step
  const trust = { runs: new OwnRuns(github), writers: new Writers(github) }
  const commit = previewCommand(comment.body)
  if (commit === undefined) return log('The comment is not a /preview command.')
  if (!(await trust.writers.has(comment.author))) {
    return log(`${comment.author} has no write access, so the command is ignored.`)
  }

  const reply = async (text: string): Promise<void> => {
    const marker = `<!-- docs-action reply/${comment.id} -->`
    log(text)
    await orWarn(upsertComment(github, comment.pull, marker, () => `${marker}\n${text}`))
  }
  const pull = await getPull(github, comment.pull)
  if (!pull.isOpen) return reply('A closed pull request has no docs preview.')
  if (commit !== pull.commit) {
    return reply(
      `A docs preview is approved by the full hash of the newest commit. Once you have reviewed that commit, comment \`/preview ${pull.commit}\`.`,
    )
  }

  const { current, hosted, lastVoidApproval } = await selectBuilds(step, trust, await findCandidate(github, pull))
  if (!current) {
    return reply(
      'There is no docs preview of this commit to host: its build has not finished, failed, changes nothing in the site, or has expired. Comment again once the docs check has built one.',
    )
  }
  const build = { commit, runId: current.runId, artifactId: current.id }
  if (current === hosted) {
    return void (await announce(step, pull.number, build, ({ artifactId }) => artifactId === current.id))
  }
  await reviseComment(step, pull.number, PREVIEW_SUBJECT, () => ({
    ...build,
    status: { state: 'unapproved' },
    lastVoidApproval,
  }))
  await reply(
    'This commit has been built again, so the download may not be the one that you saw. Review the new one, and comment again.',
  )
}
