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
  isMerged: boolean
  /** None once the account is deleted. */
  author?: string
  /** From a fork or from Dependabot: its runs get no secrets, and nobody with write access vouches for it. */
  isFromOutside: boolean
}

/** What events and the API both say of a pull request. */
export interface PullData {
  number: number
  state?: string
  merged?: boolean
  user?: { login: string } | null
  head?: { sha?: string; ref?: string; repo?: { id?: number; full_name?: string } | null }
  base?: { sha?: string; ref?: string; repo?: { id?: number } }
}

type RepositoryName = { owner: string; repo: string }

export function toPull(data: PullData, repository: RepositoryName): Pull {
  const { number, state, merged, user, head, base } = data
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
    isMerged: merged === true,
    author: user?.login,
    // Dependabot's branches are in the repository and its token can write, so only its name tells.
    isFromOutside: isFork || user?.login === 'dependabot[bot]',
  }
}

function isOwnBranch({ head, base }: PullData, { owner, repo }: RepositoryName): boolean {
  // A deleted fork is null. Where nothing is said, no artifact can match, so nothing is hosted either way.
  if (head?.repo === undefined) return true
  const [headId, baseId] = [head.repo?.id, base?.repo?.id]
  if (headId !== undefined && baseId !== undefined) return headId === baseId
  return head.repo?.full_name?.toLowerCase() === `${owner}/${repo}`.toLowerCase()
}
