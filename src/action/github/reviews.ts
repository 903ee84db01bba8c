import type { GitHub } from './client.js'
import type { Pull } from './pull.js'

export interface ReviewComment {
  path: string
  /** In the pull request's head. */
  line: number
  body: string
}

/** The text of each line that a pull request adds, by its file and its number. GitHub gives none for a large file. */
export async function readAddedLines(github: GitHub, pull: number): Promise<Map<string, Map<number, string>>> {
  const files = await github.call(
    { what: `read the changes of pull request ${pull}`, needs: 'pull-requests: read' },
    ({ paginate, rest }) => paginate(rest.pulls.listFiles, { ...github.repo, pull_number: pull, per_page: 100 }),
  )
  return new Map(files.map(({ filename, patch = '' }) => [filename, addedLines(patch)]))
}

function addedLines(patch: string): Map<number, string> {
  const added = new Map<number, string>()
  let number = 0
  for (const line of patch.split('\n')) {
    if (line.startsWith('@@')) number = Number(/\+(\d+)/.exec(line)?.[1])
    else if (line.startsWith('+')) added.set(number++, line.slice(1).replace(/\r$/, ''))
    else if (line.startsWith(' ')) number++
  }
  return added
}

/**
 * Posts a review, unless it has no comments. `write` gets the text of every review comment so far.
 * The answer is the number of comments that were posted.
 */
export function postReview(
  github: GitHub,
  pull: Pull,
  write: (earlier: string[]) => { body: string; comments: ReviewComment[] },
): Promise<number> {
  const ofPull = { ...github.repo, pull_number: pull.number }
  const task = { what: `suggest fixes on pull request ${pull.number}`, needs: 'pull-requests: write' }
  // A create that failed may have gone through, so every attempt starts from the list.
  return github.call(task, async ({ paginate, rest }) => {
    const earlier = await paginate(rest.pulls.listReviewComments, { ...ofPull, per_page: 100 })
    const { body, comments } = write(earlier.map((comment) => comment.body))
    if (comments.length === 0) return 0
    await rest.pulls.createReview({
      ...ofPull,
      commit_id: pull.commit,
      event: 'COMMENT',
      body,
      comments: comments.map((comment) => ({ ...comment, side: 'RIGHT' })),
    })
    return comments.length
  })
}
