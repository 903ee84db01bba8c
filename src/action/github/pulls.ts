import type { GitHub } from './client.js'

export interface Pull {
  number: number
  isOpen: boolean
  commit: string
  branch: string
  /** None once the fork is deleted. */
  headRepositoryId?: number
  baseBranch: string
  /** It can lag behind the base branch's tip. */
  baseCommit?: string
  isFork: boolean
  /** Its content is not vouched for by write access, so it is hosted only once approved. */
  needsApproval: boolean
}

/** What events and the API both say of a pull request. */
export interface PullData {
  number: number
  state?: string
  user?: { login: string } | null
  head?: { sha?: string; ref?: string; repo?: { id?: number; full_name?: string } | null }
  base?: { sha?: string; ref?: string; repo?: { id?: number } }
}

type Repository = GitHub['repo']

const LIST = { what: 'list the pull requests', needs: 'pull-requests: read' }

export function toPull(data: PullData, repository: Repository): Pull {
  const { number, state, user, head, base } = data
  const isFork = !isOwnBranch(data, repository)
  return {
    number,
    isOpen: state !== 'closed',
    commit: head?.sha ?? '',
    branch: head?.ref ?? '',
    headRepositoryId: head?.repo?.id,
    baseBranch: base?.ref ?? '',
    baseCommit: base?.sha,
    isFork,
    // Dependabot's branches are in the repository and its token can write, so only its name tells.
    needsApproval: isFork || user?.login === 'dependabot[bot]',
  }
}

/** Ids outlast a rename, so they come first. */
function isOwnBranch({ head, base }: PullData, { owner, repo }: Repository): boolean {
  // A deleted fork is null. Where nothing is said, no artifact can match, so nothing is hosted either way.
  if (head?.repo === undefined) return true
  const [headId, baseId] = [head.repo?.id, base?.repo?.id]
  if (headId !== undefined && baseId !== undefined) return headId === baseId
  return head.repo?.full_name?.toLowerCase() === `${owner}/${repo}`.toLowerCase()
}

export function getPull(github: GitHub, number: number): Promise<Pull> {
  return github.call({ ...LIST, what: `read pull request ${number}` }, async ({ rest }) =>
    toPull((await rest.pulls.get({ ...github.repo, pull_number: number })).data, github.repo),
  )
}

export async function listOpenPulls(github: GitHub): Promise<Pull[]> {
  const pulls = await github.call(LIST, ({ paginate, rest }) =>
    paginate(rest.pulls.list, { ...github.repo, state: 'open', per_page: 100 }),
  )
  return pulls.map((pull) => toPull(pull, github.repo))
}

/** The hundred that were touched last. */
export async function listClosedPulls(github: GitHub): Promise<Pull[]> {
  const { data } = await github.call(LIST, ({ rest }) =>
    rest.pulls.list({ ...github.repo, state: 'closed', sort: 'updated', direction: 'desc', per_page: 100 }),
  )
  return data.map((pull) => toPull(pull, github.repo))
}

/** Whether the pull request was closed or pushed to since `pull` was read. In doubt, it was not. */
export function hasMovedOn(github: GitHub, pull: Pull): Promise<boolean> {
  return getPull(github, pull.number).then(
    (now) => (now.commit !== '' && now.commit !== pull.commit) || (pull.isOpen && !now.isOpen),
    () => false,
  )
}
