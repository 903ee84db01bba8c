import { createHash } from 'node:crypto'
import type { LinkChange } from '../../fix/link-edits.js'
import type { ReviewComment } from '../github/reviews.js'
import { code, count, fence, paragraphs } from './markdown.js'

/** A line of the pull request's head, and what it should be. */
export interface Suggestion {
  path: string
  line: number
  text: string
  changes: LinkChange[]
}

const MAX_SUGGESTIONS = 10
/** It holds the commit that was reviewed, and an id for each link. */
const MARKER = /^<!-- docs-action-suggestion (.*?) -->/

/** A commit gets one review, and a link one suggestion, even if its line has moved or the suggestion was declined. */
export function writeReview(
  suggestions: Suggestion[],
  commit: string,
  earlierComments: string[],
): { body: string; comments: ReviewComment[] } {
  const said = new Set(earlierComments.flatMap((body) => MARKER.exec(body)?.[1]?.split(' ') ?? []))
  const fresh = said.has(commit)
    ? []
    : suggestions.filter(({ changes }) => !changes.every((one) => said.has(idOf(one))))
  const comments = fresh.slice(0, MAX_SUGGESTIONS).map(({ path, line, text, changes }) => ({
    path,
    line,
    body: paragraphs(
      `<!-- docs-action-suggestion ${[commit, ...changes.map(idOf)].join(' ')} -->`,
      ...changes.map(({ from, to }) => `The link ${code(from)} is dead. It should be ${code(to)}.`),
      fence(text, 'suggestion'),
    ),
  }))
  const rest = fresh.length - comments.length
  const more = rest > 0 ? ` It also fixes ${count(rest, 'more line')}.` : ''
  return {
    body: `To fix these dead links, commit the suggestions or run \`docs-action check --fix\`.${more}`,
    comments,
  }
}

function idOf({ file, from }: LinkChange): string {
  return createHash('sha256').update(`${file}\0${from}`).digest('hex').slice(0, 12)
}
