// A pull request's diff and its reviews, with the rules by which GitHub refuses one.
import { refusal } from './listen.js'
import { account } from './state.js'

const MAX_FILES = 3000
/** GitHub does not say from which size it leaves a patch out. */
const MAX_PATCH = 100_000
const MAX_BODY = 65_536

/** From the commit that the pull request branched off, not from its base's tip. */
export function changedFiles({ origin, pulls }, number, commit?) {
  const { base, head } = pulls.find((pull) => pull.number === number)
  const diff = (...args) => origin.git('diff', '--find-renames', `${base.ref}...${commit ?? head.sha}`, ...args)
  const patches = diff()
    .split(/^diff --git .*\n/m)
    .slice(1)
  const names = diff('--name-only', '-z').split('\0').filter(Boolean)
  return names.slice(0, MAX_FILES).map((filename, index) => {
    const patch = /^@@[^]*/m.exec(patches[index])?.[0].replace(/\n$/, '')
    return { filename, patch: patch?.length > MAX_PATCH ? undefined : patch }
  })
}

export function reviewComments({ reviews }, number) {
  return reviews.filter((review) => review.number === number).flatMap(({ comments }) => comments)
}

export function createReview(github, { id, sent, token }) {
  const pull = github.pulls.find(({ number }) => number === +id)
  if (!pull) return undefined
  const { event, body, comments = [], commit_id: commit = pull.head.sha } = sent
  const refuse = (reason) => refusal(422, `Unprocessable Entity: ${reason}`)
  if (event === 'COMMENT' && !body) return refuse('body is required')
  if (!github.origin.git('rev-list', pull.head.sha, `^${pull.base.ref}`).split('\n').includes(commit)) {
    return refuse('commit_id is not part of the pull request')
  }
  const files = changedFiles(github, pull.number, commit)
  for (const { path, line, side, body } of comments) {
    const hunks = files.find(({ filename }) => filename === path)?.patch?.matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm) ?? []
    const isInHunk = [...hunks].some(([, start, length = 1]) => line >= +start && line < +start + +length)
    if (side !== 'RIGHT' || !isInHunk) return refuse('line must be part of the diff')
    if (body.length > MAX_BODY) return refuse('body is too long')
  }
  // Without an event, a review stays pending and nobody else sees it.
  const review = { id: github.nextId(), number: pull.number, user: account(token.login), commit, body, comments }
  if (event) github.reviews.push(review)
  return { json: review }
}
