import { tmpdir } from 'node:os'
import { context } from '@actions/github'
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
  /** The comment on a pull request that started the run. */
  comment?: { id: number; pull: number; author: string; body: string }
}

interface Payload {
  repository?: { default_branch?: string }
  pull_request?: PullData
  issue?: { number: number; pull_request?: object }
  comment?: { id: number; body: string; user: { login: string } }
}

export function readRun(): Run {
  const { GITHUB_WORKFLOW_REF = '', GITHUB_REF_NAME, GITHUB_SHA = '', GITHUB_WORKSPACE, RUNNER_TEMP } = process.env
  const { repository, pull_request, issue, comment } = context.payload as Payload
  const { owner, repo } = context.repo
  const repositoryUrl = `${context.serverUrl}/${owner}/${repo}`
  const pull = pull_request && toPull(pull_request, { owner, repo })
  return {
    owner,
    repo,
    serverUrl: context.serverUrl,
    repositoryUrl,
    // A scheduled run may be told nothing of the repository, but always runs on its default branch.
    defaultBranch: repository?.default_branch ?? ((pull ? pull.baseBranch : GITHUB_REF_NAME) || 'main'),
    workflowFile: /\.github\/workflows\/[^/]+?\.ya?ml(?=@)/.exec(GITHUB_WORKFLOW_REF)?.[0] ?? 'the workflow file',
    event: context.eventName,
    commit: GITHUB_SHA,
    id: context.runId,
    attempt: context.runAttempt || 1,
    url: `${repositoryUrl}/actions/runs/${context.runId}`,
    workspace: GITHUB_WORKSPACE ?? process.cwd(),
    tempDir: RUNNER_TEMP ?? tmpdir(),
    pull: pull && { ...pull, commit: pull.commit || GITHUB_SHA },
    comment:
      comment && issue?.pull_request
        ? { id: comment.id, pull: issue.number, author: comment.user.login, body: comment.body }
        : undefined,
  }
}
