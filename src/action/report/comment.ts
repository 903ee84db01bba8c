import { type Comment, findOwnComment, upsertComment } from '../github/comments.js'
import { orWarn } from '../log.js'
import type { Step } from '../step.js'
import { link, urlPath } from './markdown.js'
import { formatMessage, type Message } from './message.js'
import { isUp, type PreviewState } from './status.js'

/** The preview that the site has for a pull request. */
export interface Served {
  url: string
  commit: string
  artifactId: number
  /** Of its files. */
  digest: string
  /** Its banner says that there are newer commits. */
  isOlder?: boolean
  isUnverified?: boolean
}

/** What a comment remembers from one message to the next. */
interface Memory {
  served?: Served
  /** Approvals up to this comment were given for a download that has since been replaced. */
  lastVoidApproval?: number
}

/** What our comment last said. It is read from the comment's two hidden lines. */
export interface CommentState extends Memory {
  state: PreviewState
  commit: string
  /** The download that it offers. */
  artifactId?: number
}

/** A new message, a change to the memory, or both. What it leaves out stays, and what it sets to undefined goes. */
export type Revision = (Message | { status?: undefined }) & Memory

const DETAILS = /^<!-- (\{.*\}) -->\n/
const OLDER_NOTE = /\n\n> An older preview.*/

const markerOf = (subject: string): string => `<!-- docs-action ${urlPath(subject)} `

/**
 * Changes our comment about `subject` as `revise` says, if it returns anything.
 * The answer is whether the comment changed; undefined if GitHub refused, which is only a warning.
 */
export async function reviseComment(
  { inputs, run, github }: Step,
  pull: number,
  subject: string,
  revise: (previous: CommentState | undefined) => Revision | undefined,
  known?: Comment,
): Promise<boolean | undefined> {
  if (!inputs.comment) return false
  const marker = markerOf(subject)
  const rewrite = (body: string | undefined): string | undefined => {
    const before = body === undefined ? undefined : parseComment(marker, body)
    const revision = revise(before?.posted)
    if (!revision) return undefined
    const { served, lastVoidApproval } = { ...before?.posted, ...revision }
    if (!revision.status) return before && formatComment(marker, { ...before.posted, served }, before.text)
    const { status, commit, artifactId } = revision
    const next = { state: status.state, commit, artifactId, served, lastVoidApproval }
    return formatComment(marker, next, formatMessage(run.repositoryUrl, revision, 'comment'))
  }
  return orWarn(upsertComment(github, pull, marker, rewrite, known))
}

/** Our comment about `subject` among these, and what it says. */
export async function findCommentState(
  { github }: Step,
  comments: Comment[],
  subject: string,
): Promise<{ comment?: Comment; posted?: CommentState }> {
  const marker = markerOf(subject)
  const comment = await findOwnComment(github, comments, marker)
  return { comment, posted: comment && parseComment(marker, comment.body).posted }
}

function formatComment(marker: string, { state, commit, ...details }: CommentState, text: string): string {
  const { served } = details
  const note =
    served && !isUp(state)
      ? `\n\n> An older preview, ${link(`that of \`${served.commit.slice(0, 7)}\``, served.url)}, is still up.`
      : ''
  const hidden = JSON.stringify(details).replaceAll('>', '\\u003e')
  return `${marker}${state} ${commit} -->\n<!-- ${hidden} -->\n${text.replace(/.*/, (heading) => heading + note)}`
}

function parseComment(marker: string, body: string): { posted: CommentState; text: string } {
  const [first = '', ...lines] = body.split(/\r?\n/)
  const [state, commit = ''] = first.slice(marker.length).split(' ', 2)
  const rest = lines.join('\n')
  return {
    posted: { ...parseDetails(DETAILS.exec(rest)?.[1]), state: state as PreviewState, commit },
    text: rest.replace(DETAILS, '').replace(OLDER_NOTE, ''),
  }
}

/** A comment of an earlier version has none, and a maintainer may have edited them. */
function parseDetails(json = ''): Partial<CommentState> {
  try {
    const { artifactId, served, lastVoidApproval } = JSON.parse(json) as CommentState
    const isWhole = typeof served?.url === 'string' && /^[\da-f]+$/.test(served.commit)
    return { artifactId, served: isWhole ? served : undefined, lastVoidApproval }
  } catch {
    return {}
  }
}
