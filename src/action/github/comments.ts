import type { GitHub, Octokit } from './client.js'

export interface Comment {
  id: number
  author: string
  body: string
  createdAt: number
}

const WORKFLOW_BOT = 'github-actions[bot]'

export function listComments(github: GitHub, pull: number): Promise<Comment[]> {
  const task = { what: `read the comments on pull request ${pull}`, needs: 'pull-requests: read' }
  return github.call(task, (octokit) => readComments(github, octokit, pull))
}

/**
 * Keeps the one comment of ours that starts with `marker`. `revise` gets its text, if it exists, and returns the new
 * text, or nothing to leave things as they are. The answer is whether anything was written.
 * `known` is that comment, if it has been read already.
 */
export function upsertComment(
  github: GitHub,
  pull: number,
  marker: string,
  revise: (body: string | undefined) => string | undefined,
  known?: Comment,
): Promise<boolean> {
  // A create that failed may have gone through, so every attempt starts from the list.
  return github.call({ what: `comment on pull request ${pull}`, needs: 'pull-requests: write' }, async (octokit) => {
    const ours = known ?? (await findOwnComment(github, await readComments(github, octokit, pull), marker))
    const body = revise(ours?.body)
    if (body === undefined || body === ours?.body) return false
    if (ours) await octokit.rest.issues.updateComment({ ...github.repo, comment_id: ours.id, body })
    else await octokit.rest.issues.createComment({ ...github.repo, issue_number: pull, body })
    return true
  })
}

async function readComments(github: GitHub, { paginate, rest }: Octokit, pull: number): Promise<Comment[]> {
  const comments = await paginate(rest.issues.listComments, { ...github.repo, issue_number: pull, per_page: 100 })
  return comments.map(({ id, user, body = '', created_at }) => ({
    id,
    author: user?.login ?? '',
    body,
    createdAt: Date.parse(created_at),
  }))
}

/** Anyone can copy the marker, so the author must match too. */
export async function findOwnComment(
  github: GitHub,
  comments: Comment[],
  marker: string,
): Promise<Comment | undefined> {
  const marked = comments.filter(({ body }) => body.startsWith(marker))
  const byWorkflow = marked.find(({ author }) => author === WORKFLOW_BOT)
  if (byWorkflow || marked.length === 0) return byWorkflow
  // A person's token can ask who it is. An app's is refused, and comments as a bot.
  const login = await github
    .call({ what: "look up the token's user" }, ({ rest }) => rest.users.getAuthenticated())
    .then(
      ({ data }) => data.login,
      () => undefined,
    )
  return marked.find(({ author }) => (login === undefined ? author.endsWith('[bot]') : author === login))
}
