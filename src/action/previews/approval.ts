import { ApiError, type GitHub } from '../github/client.js'
import { listComments } from '../github/comments.js'
import type { Pull } from '../github/pull.js'

/** What follows `/preview` in a comment that starts with it: empty if nothing does. */
export function previewCommand(body: string): string | undefined {
  const match = /^\/preview(?:[ \t]+(\S*)|[\r\n]|$)/i.exec(body)
  return match ? (match[1] ?? '').toLowerCase() : undefined
}

export async function canWrite(github: GitHub, username: string): Promise<boolean> {
  try {
    const { data } = await github.call({ what: `check the access of ${username}` }, ({ rest }) =>
      rest.repos.getCollaboratorPermissionLevel({ ...github.repo, username }),
    )
    // "Maintain" is reported as "write", and "triage" as "read".
    return data.permission === 'write' || data.permission === 'admin'
  } catch (error) {
    if (error instanceof ApiError && error.status === 404) return false // such as a deleted account
    throw error
  }
}

/** When someone who has write access now last approved the pull request's newest commit. */
export async function lastApproval(github: GitHub, pull: Pull): Promise<number | undefined> {
  const asked = new Set<string>()
  for (const { author, body, createdAt } of (await listComments(github, pull.number)).reverse()) {
    if (previewCommand(body) !== pull.commit || asked.has(author)) continue
    asked.add(author)
    // A name that cannot be looked up must not hide an earlier approval.
    if (await canWrite(github, author).catch(() => false)) return createdAt
  }
  return undefined
}
