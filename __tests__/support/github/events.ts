// What people do on GitHub. Each event queues a run of the repository's workflow, if that listens for it.
import { parse } from 'yaml'
import { account, addComment } from './state.js'
import { isTriggered } from './workflow.js'

export const WORKFLOW_FILE = '.github/workflows/docs.yml'

export function makeEvents(github) {
  const { origin, repository } = github

  /** The run is returned even if no workflow takes it, so that a test can run a step of its own in it. */
  function happen(event, payload, ref, { sha = origin.resolve(ref), head, file = WORKFLOW_FILE } = {}) {
    const text = origin.read(sha, file)
    head ??= { repo: repository, ref: ref.replace(/^refs\/\w+\//, ''), sha }
    const run = { id: github.nextId(), attempt: 1, event, payload: structuredClone(payload), ref, sha, head, file }
    github.runs.push(Object.assign(run, { createdAt: github.now() }))
    if (text && isTriggered(parse(text), run)) github.queue.push(Object.assign(run, { workflow: parse(text) }))
    return run
  }

  /** It runs on a merge of the pull request into its base, while its artifacts name the head commit. */
  function pullEvent(pull, action) {
    pull.updated_at = github.now()
    const merge = `refs/pull/${pull.number}/merge`
    if (pull.state === 'open') origin.merge(merge, 'main', pull.head.sha)
    const payload = { action, number: pull.number, pull_request: pull }
    const run = happen('pull_request', payload, pull.merged ? 'refs/heads/main' : merge, { head: { ...pull.head } })
    // Not enumerable: the API and the events show a pull request as GitHub has it.
    Object.defineProperty(pull, 'run', { value: run, configurable: true })
    return run
  }

  return {
    push(files) {
      origin.commit('refs/heads/main', 'main', files)
      return happen('push', {}, 'refs/heads/main')
    },
    pushTag(name) {
      origin.setRef(`refs/tags/${name}`, origin.resolve('main'))
      return happen('push', {}, `refs/tags/${name}`)
    },
    dispatch(branch = 'main', file = WORKFLOW_FILE) {
      const run = happen('workflow_dispatch', {}, `refs/heads/${branch}`, { file })
      return run.workflow && run
    },
    schedule: () => happen('schedule', {}, 'refs/heads/main'),
    /** Puts a pull request into the merge queue. */
    enqueue(pull) {
      const ref = `refs/heads/gh-readonly-queue/main/pr-${pull.number}`
      const merge_group = {
        base_sha: origin.resolve('main'),
        head_sha: origin.merge(ref, 'main', pull.head.sha),
      }
      return happen('merge_group', { action: 'checks_requested', merge_group }, ref)
    },
    /** A further run, with no jobs: like that of a pull request's latest event, but for `differences`. */
    addRun(pull, differences) {
      const run = { event: 'pull_request', file: WORKFLOW_FILE, ...differences, id: github.nextId() }
      github.runs.push(Object.assign(run, { head: { ...pull.head, ...differences?.head } }))
      return run
    },
    /** Returns the pull request. Its `run` is that of its latest event. */
    openPull(files, { author = 'maintainer', fork = false, branch, from = 'main' } = {}) {
      const number = github.pulls.length + 1
      const repo = fork ? { id: github.nextId(), full_name: `${author}/${repository.name}` } : repository
      const head = {
        repo,
        ref: branch ?? `change-${number}`,
        sha: origin.commit(`refs/pull/${number}/head`, from, files),
      }
      const base = { repo: repository, ref: 'main', sha: origin.resolve(from) }
      const pull = { number, state: 'open', user: account(author), head, base }
      github.pulls.push(pull)
      pullEvent(pull, 'opened')
      return pull
    },
    pushTo(pull, files) {
      pull.head.sha = origin.commit(`refs/pull/${pull.number}/head`, pull.head.sha, files)
      return pullEvent(pull, 'synchronize')
    },
    closePull: (pull) => pullEvent(Object.assign(pull, { state: 'closed' }), 'closed'),
    mergePull(pull) {
      origin.merge('refs/heads/main', 'main', pull.head.sha)
      happen('push', {}, 'refs/heads/main')
      return pullEvent(Object.assign(pull, { state: 'closed', merged: true }), 'closed')
    },
    comment({ number }, author, body) {
      const comment = addComment(github, number, author, body)
      return happen(
        'issue_comment',
        { action: 'created', issue: { number, pull_request: {} }, comment },
        'refs/heads/main',
      )
    },
    /** As "Re-run failed jobs" does, this keeps the earlier attempt's artifacts. */
    rerun(run) {
      run.attempt++
      run.result = undefined
      if (run.workflow) github.queue.push(run)
      return run
    },
  }
}
