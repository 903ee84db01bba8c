import { ApiError } from '../github/client.js'
import type { Comment } from '../github/comments.js'
import type { Pull } from '../github/pull.js'
import type { Writers } from '../github/writers.js'

/** What follows `/preview` in a comment that starts with it: empty if nothing does. */
export function previewCommand(body: string): string | undefined {
  const match = /^\/preview(?:[ \t]+(\S*)|[\r\n]|$)/i.exec(body)
  return match ? (match[1] ?? '').toLowerCase() : undefined
}

/** Anyone can open a pull request from a branch of the repository. An app has no access level, but was installed. */
export async function needsApproval({ isFromOutside, author }: Pull, writers: Writers): Promise<boolean> {
  if (isFromOutside || author === undefined) return true
  return !author.endsWith('[bot]') && !(await writers.has(author))
}

/** The last approval of a commit by someone who has write access now. */
export async function lastApproval(
  comments: Comment[],
  commit: string,
  writers: Writers,
): Promise<Comment | undefined> {
  for (const comment of comments.toReversed()) {
    if (previewCommand(comment.body) !== commit) continue
    try {
      if (await writers.has(comment.author)) return comment
    } catch (error) {
      // A name that cannot be looked up must not hide an earlier approval.
      if (!(error instanceof ApiError) || error.isTransient) throw error
    }
  }
  return undefined
}
