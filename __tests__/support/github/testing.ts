// The mock server as tests use it.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, onTestFinished } from 'vitest'
import { parse, stringify } from 'yaml'
import { makeTar, makeZip } from '../archives.js'
import { PROJECT } from '../repo.js'
import { runActionStep } from './action-step.js'
import { WORKFLOW_FILE } from './events.js'
import { startGitHub } from './index.js'
import { startJob } from './job.js'
import { addArtifact } from './results.js'
import { startRunner } from './runner.js'

export const DOCS = {
  'docs/index.md': '# Home\n\nRead the [guide](guide.md).\n',
  'docs/guide.md': '# Guide\n\nThe first words.\n',
}

export const ALL_PERMISSIONS = { actions: 'write', contents: 'read', pages: 'write', 'pull-requests': 'write' }

let runner

/** A repository with these files on its default branch. It is removed after the test. */
export async function makeGitHub(files = DOCS, names = {}) {
  runner ??= await startRunner(PROJECT, inject('actionFolder'))
  const github = await startGitHub(PROJECT, names, runner)
  onTestFinished(github.stop)
  github.push(files)
  return github
}

/** The workflow that users start from. `call` adds to its one job, and `triggers` to its events. */
export function callerWorkflow(call = {}, triggers = {}) {
  const workflow = parse(readFileSync(join(PROJECT, 'src/theme/starter/workflow.yml'), 'utf8'))
  Object.assign(workflow.jobs.docs, call)
  Object.assign(workflow.on, triggers)
  return { [WORKFLOW_FILE]: stringify(workflow) }
}

/** A repository that uses the workflow, whose first publish is behind it and left nothing. */
export async function makeHostingGitHub(call = {}, files = DOCS) {
  const github = await makeGitHub({ ...callerWorkflow(call), ...files })
  github.queue.length = 0
  return github
}

/** Runs `uses: OWNER/docs-action` after a default checkout, in a job of its own, which `prepare` may change. */
export async function runAction(
  github,
  run,
  inputs = {},
  { permissions = ALL_PERMISSIONS, commit = run.sha, prepare } = {},
) {
  const job = startJob(github, run, permissions)
  github.origin.checkOut(job.workspace, commit)
  prepare?.(job)
  const step = await runActionStep(github, job, github.actionFolder, inputs)
  const said = (level) => step.commands.filter(({ name }) => name === level).map(({ message }) => message)
  return { ...step, job, warnings: said('warning'), errors: said('error') }
}

/** The entries of a preview's tar, with more of the test's own. */
export function previewEntries({ number }, ...entries) {
  const manifest = JSON.stringify({ basePath: `/widget/pr-preview/pr-${number}`, files: [] })
  return [
    { path: './.docs-action.json', content: manifest },
    { path: './index.html', content: `preview ${number}` },
    ...entries,
  ]
}

/** Leaves an artifact as the first release did, with no flag. The pull request's own job is dropped from the queue. */
export function plantPreview(github, pull, entries = previewEntries(pull), run = pull.run) {
  github.queue = github.queue.filter((waiting) => waiting !== pull.run)
  return addArtifact(github, run, `docs-preview-${pull.number}`, makeZip(makeTar(entries)))
}

/** A page of the live site, or its status if that is not 200. */
export async function visit(github, path) {
  const response = await fetch(new URL(path, github.siteUrl()))
  return response.ok ? response.text() : response.status
}

/** The workflow's one comment on a pull request. */
export function theComment(github, pull) {
  const comments = github.botComments(pull)
  if (comments.length !== 1) throw new Error(`Expected one comment, found ${comments.length}:\n${comments.join('\n')}`)
  return comments[0]
}

/** What its heading says of the preview. */
export function heading(github, pull) {
  return /^### Docs (?:preview )?(.*)/m.exec(theComment(github, pull))[1]
}

export function hostedPulls({ pages }) {
  const numbers = [...pages.files.keys()].flatMap((path) => /^pr-preview\/pr-(\d+)\/index\.html$/.exec(path)?.[1] ?? [])
  return numbers.map(Number).sort((a, b) => a - b)
}

/** Starts a publish by hand, and expects it to pass. */
export async function publish(github) {
  const run = github.dispatch()
  github.queue.unshift(github.queue.pop())
  await github.runNext()
  expect(run.result, run.log).toBe('success')
  return run
}

export const outcomes = (runs) => runs.map(({ event, result }) => `${event} ${result}`)
