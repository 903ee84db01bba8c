import { existsSync, readFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { UserError } from '../problems/problems.js'
import { type Pull, type PullData, toPull } from './github/pull.js'

/** The workflow run that this step is part of. In a called workflow, all of it describes the caller. */
export interface Run {
  owner: string
  repo: string
  serverUrl: string
  repositoryUrl: string
  defaultBranch: string
  /** The path of the workflow that the event started, such as `.github/workflows/docs.yml`. */
  workflowFile: string
  event: string
  commit: string
  id: number
  attempt: number
  url: string
  workspace: string
  /** Shared by the steps of a job, and emptied after it. */
  tempDir: string
  /** As it was when the event happened. */
  pull?: Pull
  /** In a merge queue, the commit that the checkout would be merged onto. */
  queueBase?: string
  /** The comment on a pull request that started the run. */
  comment?: { id: number; pull: number; author: string; body: string }
}

interface Payload {
  repository?: { name?: string; owner?: { login: string }; default_branch?: string }
  pull_request?: PullData
  merge_group?: { base_sha?: string }
  issue?: { number: number; pull_request?: object }
  comment?: { id: number; body: string; user: { login: string } }
}

export function readRun(): Run {
  const { env } = process
  const { GITHUB_WORKFLOW_REF = '', GITHUB_REF_NAME, GITHUB_SHA = '', GITHUB_EVENT_PATH = '' } = env
  const payload = (existsSync(GITHUB_EVENT_PATH) ? JSON.parse(readFileSync(GITHUB_EVENT_PATH, 'utf8')) : {}) as Payload
  const { repository, pull_request, merge_group, issue, comment } = payload
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [repository?.owner?.login, repository?.name]
  if (!owner || !repo)
    throw new UserError('the variable GITHUB_REPOSITORY is not set', { fix: 'Run this in a workflow.' })
  const serverUrl = env.GITHUB_SERVER_URL ?? 'https://github.com'
  const repositoryUrl = `${serverUrl}/${owner}/${repo}`
  const id = Number(env.GITHUB_RUN_ID)
  const pull = pull_request && toPull(pull_request, { owner, repo })
  return {
    owner,
    repo,
    serverUrl,
    repositoryUrl,
    // A scheduled run may be told nothing of the repository, but always runs on its default branch.
    defaultBranch: repository?.default_branch ?? ((pull ? pull.baseBranch : GITHUB_REF_NAME) || 'main'),
    workflowFile: /\.github\/workflows\/[^/]+?\.ya?ml(?=@)/.exec(GITHUB_WORKFLOW_REF)?.[0] ?? 'the workflow file',
    event: env.GITHUB_EVENT_NAME ?? '',
    commit: GITHUB_SHA,
    id,
    attempt: Number(env.GITHUB_RUN_ATTEMPT) || 1,
    url: `${repositoryUrl}/actions/runs/${id}`,
    workspace: env.GITHUB_WORKSPACE ?? process.cwd(),
    tempDir: env.RUNNER_TEMP ?? tmpdir(),
    pull: pull && { ...pull, commit: pull.commit || GITHUB_SHA },
    queueBase: merge_group?.base_sha,
    comment:
      comment && issue?.pull_request
        ? { id: comment.id, pull: issue.number, author: comment.user.login, body: comment.body }
        : undefined,
  }
}
