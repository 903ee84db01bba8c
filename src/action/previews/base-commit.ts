import { spawnSync } from 'node:child_process'
import { setSecret } from '@actions/core'
import { git } from '../../git/run.js'
import { UserError } from '../../problems/problems.js'
import type { Pull } from '../github/pulls.js'
import type { Step } from '../step.js'

const FETCH_TIMEOUT_MS = 300_000

/** The commit that the checkout differs from by the pull request alone. It is fetched if the checkout lacks it. */
export async function fetchBaseCommit(step: Step, pull: Pull, root: string): Promise<string> {
  const commit = mergedInto(root, pull) ?? (await branchPoint(step, pull))
  if (!git(root, ['cat-file', '-e', `${commit}^{commit}`])) fetchCommit(step, root, commit)
  return commit
}

/** The usual checkout is GitHub's merge into the base branch's tip, which the event's `base.sha` can lag behind. */
function mergedInto(root: string, pull: Pull): string | undefined {
  // A shallow clone hides parents from every command but this one.
  const [header = ''] = git(root, ['cat-file', 'commit', 'HEAD'])?.toString().split('\n\n') ?? []
  const [base, head] = Array.from(header.matchAll(/^parent (\w+)$/gm), ([, parent]) => parent)
  return head === pull.commit ? base : undefined
}

async function branchPoint({ github }: Step, pull: Pull): Promise<string> {
  const { data } = await github.call({ what: 'find the base commit', needs: 'contents: read' }, ({ rest }) =>
    rest.repos.compareCommitsWithBasehead({
      ...github.repo,
      basehead: `${pull.baseBranch}...${pull.commit}`,
      per_page: 1,
    }),
  )
  return data.merge_base_commit.sha
}

/** The token goes in the environment: a command line shows in the process list, and .git/config outlives the step. */
function fetchCommit({ inputs, run }: Step, root: string, commit: string): void {
  const credentials = Buffer.from(`x-access-token:${inputs.token}`).toString('base64')
  setSecret(credentials)
  const header = `http.${run.serverUrl}/.extraheader`
  const isShallow = git(root, ['rev-parse', '--is-shallow-repository'])?.toString().trim() === 'true'
  const { status, stderr } = spawnSync(
    'git',
    ['fetch', '-q', '--no-tags', ...(isShallow ? ['--depth=1'] : []), 'origin', commit],
    {
      cwd: root,
      encoding: 'utf8',
      timeout: FETCH_TIMEOUT_MS,
      env: {
        ...process.env,
        GIT_TERMINAL_PROMPT: '0',
        GIT_CONFIG_COUNT: '2',
        // An empty value drops the header that the checkout may have kept. GitHub refuses a request with two.
        GIT_CONFIG_KEY_0: header,
        GIT_CONFIG_VALUE_0: '',
        GIT_CONFIG_KEY_1: header,
        GIT_CONFIG_VALUE_1: `Authorization: basic ${credentials}`,
      },
    },
  )
  if (status === 0) return
  throw new UserError(`could not fetch the base commit (${stderr?.trim().split('\n')[0] || 'git did not finish'})`, {
    fix: 'For a list of what changed, check out with "fetch-depth: 0".',
  })
}
