import { dispatchPublish } from '../github/dispatch.js'
import { keepComment } from '../github/comments.js'
import type { Pull } from '../github/pull.js'
import { getPull } from '../github/pulls.js'
import { log, orWarn } from '../log.js'
import { announce } from '../previews/announcement.js'
import { canWrite, previewCommand } from '../previews/approval.js'
import { withArtifacts } from '../previews/survey.js'
import type { Run } from '../run.js'
import type { Step } from '../step.js'

/** Asks for a publish on behalf of an event that may not deploy: a tag, a closed pull request, a `/preview`. */
export async function request(step: Step): Promise<void> {
  const { run, github } = step
  if (run.comment) return answerCommand(step, run.comment)
  if (run.pull) return takeDown(step, run.pull)
  await dispatchPublish(github)
}

async function takeDown({ github }: Step, pull: Pull): Promise<void> {
  const [candidate] = (await orWarn(withArtifacts(github, [pull]))) ?? []
  if (candidate?.artifacts.length === 0) return log('The pull request had no preview, so there is none to take down.')
  await orWarn(dispatchPublish(github))
}

/** This only spares needless publishes and gives an answer. The publish decides for itself what is approved. */
async function answerCommand(step: Step, comment: NonNullable<Run['comment']>): Promise<void> {
  const { github } = step
  const commit = previewCommand(comment.body)
  if (commit === undefined) return log('The comment is not a /preview command.')
  if (!(await canWrite(github, comment.author))) {
    return log(`${comment.author} has no write access, so the command is ignored.`)
  }

  const reply = async (text: string): Promise<void> => {
    const marker = `<!-- docs-action reply/${comment.id} -->`
    log(text)
    await orWarn(keepComment(github, comment.pull, marker, () => `${marker}\n${text}`))
  }
  const pull = await getPull(github, comment.pull)
  if (!pull.isOpen) return reply('A closed pull request has no docs preview.')
  if (commit !== pull.commit) {
    return reply(
      `A docs preview is approved by the full hash of the newest commit. Once you have reviewed that commit, comment \`/preview ${pull.commit}\`.`,
    )
  }

  const [candidate] = await withArtifacts(github, [pull])
  const artifact = candidate?.artifacts.find((each) => each.commit === commit && !each.isExpired)
  if (!artifact) {
    return reply(
      'There is no docs preview of this commit to host: its build has not finished, failed, changes nothing in the site, or has expired. Comment again once the docs check has built one.',
    )
  }
  await announce(step, pull.number, { commit, runId: artifact.runId, artifactId: artifact.id })
}
