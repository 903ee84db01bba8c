import { keepComment } from '../github/comments.js'
import { orWarn } from '../log.js'
import type { Step } from '../step.js'
import { urlPath } from './markdown.js'
import { formatMessage, type Message } from './message.js'
import type { PreviewState } from './status.js'

/** What our comment last said. It is read from the comment's hidden first line, the only state that we keep. */
export interface Said {
  state: PreviewState
  commit: string
}

/**
 * Sets our comment about `subject` to the message that `revise` returns, if it returns one.
 * The answer is whether the comment changed; undefined if GitHub refused, which is only a warning.
 */
export async function reviseComment(
  { inputs, run, github }: Step,
  pull: number,
  subject: string,
  revise: (said: Said | undefined) => Message | undefined,
): Promise<boolean | undefined> {
  if (!inputs.comment) return false
  const marker = `<!-- docs-action ${urlPath(subject)} `
  return orWarn(
    keepComment(github, pull, marker, (body) => {
      const [state, commit = ''] = body?.slice(marker.length).split(' ', 2) ?? []
      const message = revise(state === undefined ? undefined : { state: state as PreviewState, commit })
      if (!message) return undefined
      return `${marker}${message.status.state} ${message.commit} -->\n${formatMessage(run.repositoryUrl, message, 'comment')}`
    }),
  )
}
