import { git } from '../../git/run.js'
import { fetchFromOrigin } from '../github/git-origin.js'
import type { Pull } from '../github/pull.js'
import type { Step } from '../step.js'

const PURPOSE = { what: 'fetch the base commit', fix: 'For a list of what changed, check out with "fetch-depth: 0".' }

/** The commit that the checkout differs from by the change alone. It is fetched if the checkout lacks it. */
export async function fetchBaseCommit(step: Step, root: string): Promise<string> {
  const { pull, queueBase = '' } = step.run
  const commit = pull ? (mergedInto(root, pull) ?? (await branchPoint(step, pull, root))) : queueBase
  if (!git(root, ['cat-file', '-e', `${commit}^{commit}`])) fetchFromOrigin(step, root, [commit], PURPOSE)
  return commit
}

/** The usual checkout is GitHub's merge into the base branch's tip, which the event's `base.sha` can lag behind. */
function mergedInto(root: string, pull: Pull): string | undefined {
  // A shallow clone hides parents from every command but this one.
  const [header = ''] = git(root, ['cat-file', 'commit', 'HEAD'])?.toString().split('\n\n') ?? []
  const [base, head] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent)
  return head === pull.commit ? base : undefined
}

/** If GitHub does not say, the event's base is used. */
async function branchPoint(step: Step, pull: Pull, root: string): Promise<string> {
  try {
    return await askBranchPoint(step, pull)
  } catch (error) {
    if (!pull.baseCommit) throw error
    return git(root, ['merge-base', pull.baseCommit, 'HEAD'])?.toString().trim() ?? pull.baseCommit
  }
}

async function askBranchPoint({ github }: Step, pull: Pull): Promise<string> {
  const { data } = await github.call({ what: 'find the base commit', needs: 'contents: read' }, ({ rest }) =>
    rest.repos.compareCommitsWithBasehead({
      ...github.repo,
      basehead: `${pull.baseBranch}...${pull.commit}`,
      per_page: 1,
    }),
  )
  return data.merge_base_commit.sha
}
