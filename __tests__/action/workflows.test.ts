import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { register } from 'node:module'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { generatedFiles } from '../../scripts/generate-action.js'
import { evaluateValue } from '../support/github/expressions.js'
import { missingPermissions, readCalled } from '../support/github/workflow.js'
import { PROJECT } from '../support/repo.js'

// GitHub's parser imports JSON without saying so, which Node refuses.
const JSON_HOOK = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context)`
register(`data:text/javascript,${encodeURIComponent(JSON_HOOK)}`)
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = await import('@actions/workflow-parser')
const { parseAction } = await import('@actions/workflow-parser/actions/action-parser')

const read = (file) => readFileSync(join(PROJECT, file), 'utf8')
const yamlBlocks = (file) => Array.from(read(file).matchAll(/^```yaml.*\n([^]*?)^```/gm), ([, block]) => block)

const STARTER = 'src/theme/starter/workflow.yml'
const OURS = readdirSync(join(PROJECT, '.github/workflows')).map((name) => `.github/workflows/${name}`)
const PAGES = readdirSync(join(PROJECT, 'docs'), { recursive: true }).map((name) => `docs/${name}`)
const EXAMPLES = ['README.md', ...PAGES]
  .filter((file) => file.endsWith('.md') && existsSync(join(PROJECT, file)))
  .flatMap((file) => yamlBlocks(file).map((block) => [file, block]))
  .filter(([, block]) => /^on:/m.test(block) && /^jobs:/m.test(block))
const WORKFLOWS = [...[...OURS, STARTER].map((file) => [file, read(file)]), ...EXAMPLES]
const action = parse(read('action.yml'))

test.each(WORKFLOWS)("%s passes GitHub's parser, and grants and passes what it should", async (name, content) => {
  const { context, value } = parseWorkflow({ name, content }, new NoOperationTraceWriter())
  const template = await convertWorkflowTemplate(context, value)
  expect([...context.errors.getErrors(), ...(template.errors ?? [])]).toEqual([])

  for (const job of Object.values(parse(content).jobs)) {
    if (job.uses) {
      const called = readCalled(PROJECT, job)
      expect(missingPermissions(job, called)).toEqual([])
      expect(Object.keys(called.on.workflow_call.inputs)).toEqual(expect.arrayContaining(Object.keys(job.with ?? {})))
    }
    for (const step of job.steps ?? []) {
      expect(step.run ?? '').not.toContain('${{')
      if (step.uses?.startsWith('$/')) expect(step.uses).toBe('$/.github/actions/step')
      if (!/^(\$\/|OWNER\/docs-action@)/.test(step.uses)) continue
      expect(Object.keys(action.inputs)).toEqual(expect.arrayContaining(Object.keys(step.with ?? {})))
    }
  }
  expect(content).not.toContain('pull_request_target')
})

test('the permission check notices a missing grant', () => {
  const call = parse(read(STARTER)).jobs.docs
  call.permissions.pages = 'read'
  expect(missingPermissions(call, readCalled(PROJECT, call))).toEqual(['pages: write'])
})

test('the README starts with the workflow that init writes', () => {
  expect(parse(yamlBlocks('README.md')[0])).toEqual(parse(read(STARTER)))
})

test.each([
  ['action.yml', 'dist/action.js'],
  ['.github/actions/step/action.yml', '../../../dist/action.js'],
])("%s passes GitHub's parser", (name, main) => {
  const { context } = parseAction({ name, content: read(name) }, new NoOperationTraceWriter())
  expect(context.errors.getErrors()).toEqual([])
  expect(parse(read(name)).runs).toEqual({ using: 'node24', main })
})

test.each(Object.entries(generatedFiles(PROJECT)))('%s is current (npm run generate)', (file, content) => {
  expect(read(file)).toBe(content)
})

// The inputs that are about one step's part in a workflow. Every other one shapes the build.
const STEP_INPUTS =
  'mode upload artifact_name size_limit comment suggestions preview_url previews github_token branch skip_unchanged deploy_outcome redeploy confirm_timeout'.split(
    ' ',
  )

test.each([
  ['docs.yml', 'preview'],
  ['docs.yml', 'publish'],
  ['docs-branch.yml', 'preview'],
  ['docs-branch.yml', 'publish'],
  ['build-docs.yml', 'publish'],
])('%s hands every build input to the build in its job "%s"', (file, job) => {
  const { on, jobs } = parse(read(`.github/workflows/${file}`))
  const { with: given } = jobs[job].steps.find(({ uses }) => uses.startsWith('$/'))
  expect(given.secret_env).toBe('${{ secrets.env }}')
  for (const name of Object.keys(action.inputs).filter((name) => ![...STEP_INPUTS, 'secret_env'].includes(name))) {
    expect(on.workflow_call.inputs, name).toHaveProperty(name)
    expect(given[name], name).toContain(`inputs.${name} `)
  }
  expect(jobs[job].steps[0].with).toMatchObject({ 'fetch-depth': 0, 'persist-credentials': false })
})

test.each(['docs.yml', 'build-docs.yml'])('%s deploys from one job, in one queue that is never cancelled', (file) => {
  const { publish, ...others } = parse(read(`.github/workflows/${file}`)).jobs
  expect(publish.environment.name).toBe('github-pages')
  expect(publish.concurrency).toEqual({ group: 'docs-publish', 'cancel-in-progress': false })
  expect(publish.steps.some(({ uses }) => uses.startsWith('actions/deploy-pages@'))).toBe(true)
  for (const job of Object.values(others)) {
    expect(job.environment).toBeUndefined()
    expect(job.permissions.pages).not.toBe('write')
    expect(job.permissions['id-token']).toBeUndefined()
  }
})

test.each([
  ['docs.yml', 'actions: write, contents: read, id-token: write, pages: write, pull-requests: write'],
  ['docs-branch.yml', 'actions: write, contents: write, pages: write, pull-requests: write'],
  ['build-docs.yml', 'contents: read, id-token: write, pages: write'],
])('%s asks for no more than its callers grant, pins its actions, and ends every job', (file, granted) => {
  const called = parse(read(`.github/workflows/${file}`))
  expect(missingPermissions({ permissions: parse(`{ ${granted} }`) }, called)).toEqual([])
  for (const job of Object.values(called.jobs)) {
    expect(job['timeout-minutes']).toBeGreaterThan(0)
    for (const { uses } of job.steps) expect(uses).toMatch(/^\$\/|@[\da-f]{40}$/)
    const runsOn = (runs_on) => evaluateValue(job['runs-on'], { inputs: { runs_on } })
    expect(['', 'big', '["self-hosted", "linux"]', '{"group": "docs"}'].map(runsOn)).toEqual([
      'ubuntu-latest',
      'big',
      ['self-hosted', 'linux'],
      { group: 'docs' },
    ])
  }
})
