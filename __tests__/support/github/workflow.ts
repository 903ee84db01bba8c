// Runs a repository's workflow file, whose one job calls a reusable workflow of ours.
import { join } from 'node:path'
import { holds, interpolate, interpolateAll } from './expressions.js'
import { githubContext, runJob } from './job.js'
import { readYaml } from './read-yaml.js'
import { allows } from './state.js'

const DEFAULT_TYPES = { pull_request: ['opened', 'synchronize', 'reopened'] }
const EMPTY = { string: '', boolean: false, number: 0 }

export function isTriggered({ on }, { event, payload, ref }) {
  if (!(event in on)) return false
  const { types = DEFAULT_TYPES[event], branches, tags } = on[event] ?? {}
  if (event !== 'push') return !types || types.includes(payload.action)
  const [, kind, name] = /^refs\/(\w+)\/(.*)/.exec(ref)
  const patterns = (kind === 'tags' ? tags : branches) ?? (branches || tags ? [] : ['*'])
  return patterns.some((pattern) => new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name))
}

/** What the called workflow's jobs ask and the caller does not grant. GitHub counts skipped jobs too. */
export function missingPermissions(call, called) {
  const asked = Object.values(called.jobs).flatMap((job) => Object.entries(job.permissions))
  return asked.map((pair) => pair.join(': ')).filter((permission) => !allows(call.permissions ?? {}, permission))
}

export function readCalled(projectFolder, call) {
  return readYaml(join(projectFolder, /\.github\/workflows\/[^@]+/.exec(call.uses)[0]))
}

/** Fills in the run's `jobs` (those that were not skipped), `outputs`, `result` and `log`. */
export async function runWorkflow(github, run) {
  const [call] = Object.values(run.workflow.jobs)
  const called = readCalled(github.actionFolder, call)
  const declared = called.on.workflow_call
  const refused = [
    ...missingPermissions(call, called),
    ...Object.keys(call.with ?? {}).filter((name) => !declared.inputs[name]),
  ]
  if (refused.length > 0) throw new Error(`GitHub would not start this workflow: ${refused.join(', ')}`)

  const inputs = Object.entries(declared.inputs).map(([name, input]) => [name, input.default ?? EMPTY[input.type]])
  const contexts = {
    github: githubContext(github, run),
    inputs: { ...Object.fromEntries(inputs), ...call.with },
    secrets: run.head.repo.id === github.repository.id ? (call.secrets ?? {}) : {},
  }
  run.jobs = {}
  for (const [name, job] of Object.entries(called.jobs)) {
    if (!holds(job.if, contexts)) continue
    const { group, 'cancel-in-progress': cancel } = job.concurrency ?? {}
    const done = await github.inGroup(interpolate(group, contexts), cancel, (turn) =>
      runJob(github, run, job, contexts, turn),
    )
    run.jobs[name] = done ?? { result: 'cancelled', steps: [] }
  }

  const jobs = Object.values(run.jobs)
  const outputs = Object.entries(declared.outputs ?? {}).map(([name, { value }]) => [name, value])
  run.outputs = interpolateAll(Object.fromEntries(outputs), { jobs: run.jobs })
  run.result = jobs.length === 0 ? 'skipped' : (jobs.find(({ result }) => result !== 'success')?.result ?? 'success')
  run.endedAt = github.now()
  run.log = jobs.flatMap(({ steps }) => steps.map(({ log }) => log ?? '')).join('')
  run.summary = jobs.flatMap(({ steps }) => steps.map(({ summary }) => summary ?? '')).join('')
}
