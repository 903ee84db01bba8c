// One job on a fresh machine: its token, its `github` context, and its steps.
import { mkdirSync, mkdtempSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { runActionStep } from './action-step.js'
import { holds, interpolateAll } from './expressions.js'
import { deploy } from './pages.js'

/** In a called workflow too, this describes the caller. */
export function githubContext({ repository }, run) {
  return {
    repository: repository.full_name,
    event_name: run.event,
    event: { ...run.payload, repository },
    sha: run.sha,
    ref: run.ref,
    ref_name: run.ref.replace(/^refs\/\w+\//, ''),
    ref_type: run.ref.startsWith('refs/tags/') ? 'tag' : 'branch',
    workflow_ref: `${repository.full_name}/${run.file}@${run.ref}`,
    run_id: String(run.id),
    run_attempt: String(run.attempt),
  }
}

export function startJob(github, run, asked) {
  const readOnly = Object.fromEntries(Object.keys(asked).map((scope) => [scope, 'read']))
  const permissions = run.head.repo.id === github.repository.id ? asked : readOnly
  const token = `ghs_${github.nextId()}token`
  github.tokens.set(token, { permissions, login: 'github-actions[bot]' })

  const folder = mkdtempSync(join(github.folder, 'job-'))
  const [workspace, temp] = ['workspace', 'temp'].map((name) => mkdirSync(join(folder, name), { recursive: true }))
  // Git reaches the mock server as a proxy, so it never looks the server's name up.
  writeFileSync(join(folder, '.gitconfig'), `[http]\nproxy = ${github.apiUrl}\n`)
  return { run, permissions, folder, workspace, temp, context: { ...githubContext(github, run), token } }
}

/** `turn.cancelled` is set when a newer job takes this one's place. */
export async function runJob(github, run, definition, contexts, turn) {
  if (definition.environment && run.ref !== `refs/heads/${github.repository.default_branch}`) {
    return { result: 'failure', outputs: {}, steps: [{ log: `${run.ref} may not deploy to github-pages.` }] }
  }
  const job = startJob(github, run, definition.permissions)
  const steps = []
  const inJob = { ...contexts, github: job.context, steps: {} }
  const hasFailed = () => steps.some(({ conclusion }) => conclusion === 'failure')
  for (const step of definition.steps) {
    const isDue = holds(step.if, inJob, { failed: hasFailed(), cancelled: turn.cancelled })
    const given = isDue ? interpolateAll(step.with, inJob) : {}
    if (isDue) await github.beforeStep?.({ uses: step.uses, ...given })
    const result = isDue ? await runStep(github, job, step.uses, given) : { outcome: 'skipped' }
    const conclusion = result.outcome === 'failure' && step['continue-on-error'] ? 'success' : result.outcome
    steps.push({ uses: step.uses, mode: given.mode, conclusion, ...result })
    if (step.id) inJob.steps[step.id] = result
  }
  const result = turn.cancelled ? 'cancelled' : hasFailed() ? 'failure' : 'success'
  return {
    result,
    steps,
    outputs: interpolateAll(definition.outputs, inJob),
  }
}

async function runStep(github, job, uses, given) {
  if (/^\$\/./.test(uses)) return runActionStep(github, job, join(github.actionFolder, uses.slice(2)), given)
  if (uses.startsWith('actions/deploy-pages@')) {
    return deploy(github, job, given).then(
      (outputs) => ({ outcome: 'success', outputs }),
      (error) => ({ outcome: 'failure', log: error.message }),
    )
  }
  if (!uses.startsWith('actions/checkout@')) throw new Error(`The mock server cannot run ${uses}.`)
  if (!job.permissions.contents) return { outcome: 'failure', log: 'Repository not found.' }
  const commit = given.ref ? github.origin.resolve(given.ref) : job.run.sha
  const depth = Number(given['fetch-depth'] ?? 1)
  if (depth === 0) github.origin.checkOutInPlace(job.workspace, commit)
  else github.origin.checkOut(job.workspace, commit, depth)
  return { outcome: 'success' }
}
