// How a repository comes to use the workflows, and their settings.
import { expect, test } from 'vitest'
import { WORKFLOW_FILE } from '../../support/github/events.js'
import {
  callerWorkflow,
  DOCS,
  makeGitHub,
  makeHostingGitHub,
  plantPreview,
  theComment,
  visit,
} from '../../support/github/testing.js'

const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }

const MOAT_CALLER = `
on: { push: { branches: [main] }, pull_request: , workflow_dispatch: }
jobs:
  docs:
    uses: OWNER/docs-action/.github/workflows/build-docs.yml@v1
    permissions: { contents: read, pages: write, id-token: write }
    with: { docs_dir: manual, output_dir: public, moat_version: latest, go_version: '1.24', from_source: true }
`

test('a moat user changes one line, and a pull request never replaces the site', async () => {
  const github = await makeGitHub({ 'manual/index.md': '# Manual\n', [WORKFLOW_FILE]: MOAT_CALLER })
  github.openPull({ 'manual/index.md': '# Unmerged\n' })
  const [push, pull] = await github.runQueue()
  expect(push).toMatchObject({ result: 'success', outputs: { page_url: github.siteUrl() } })
  expect(push.log).not.toContain('warning:')
  expect(pull.result).toBe('skipped')
  expect(await visit(github, '')).toContain('Manual')
})

test.each([
  ['adds the workflow', {}],
  ['replaces an older workflow of the same name', { [WORKFLOW_FILE]: MOAT_CALLER }],
])('the pull request that %s passes, and is told why it has no preview', async (_, before) => {
  const github = await makeGitHub({ ...DOCS, ...before })
  github.queue.length = 0
  const pull = github.openPull({ ...EDIT, ...callerWorkflow() })
  expect((await github.runQueue()).map(({ result }) => result)).toEqual(['success'])
  expect(theComment(github, pull)).toMatch(/not hosted[^]*\.github\/workflows\/docs\.yml on main[^]*Merge it/)
})

test('a workflow that cannot be dispatched is told which line it lacks', async () => {
  const workflow = callerWorkflow()[WORKFLOW_FILE].replace(/.*workflow_dispatch.*\n/, '')
  const github = await makeGitHub({ ...DOCS, [WORKFLOW_FILE]: workflow })
  github.queue.length = 0
  const pull = github.openPull(EDIT)
  expect((await github.runQueue()).map(({ result }) => result)).toEqual(['success'])
  expect(theComment(github, pull).replaceAll('\\', '')).toContain('"workflow_dispatch:" under "on:"')
})

test.each([null, 'legacy'])('with the Pages source %s, a publish fails and names the setting', async (buildType) => {
  const github = await makeHostingGitHub()
  github.pages.buildType = buildType
  github.dispatch()
  const [run] = await github.runQueue()
  expect(run.result).toBe('failure')
  expect(run.log).toContain('set "Source" to "GitHub Actions": http://github.localhost/acme/widget/settings/pages')
})

test('with previews off, pull requests are checked and none is hosted', async () => {
  const call = { with: { previews: false, docs_dir: 'manual', env: 'A=1' }, secrets: { env: 'KEY=hunter2-hunter2' } }
  const github = await makeHostingGitHub(call, { 'manual/index.md': '# Manual\n' })
  const pull = github.openPull({ 'manual/index.md': '# Manual\n\n[a](nowhere.md)\n' })
  const [check] = await github.runQueue()
  expect(check.log).toContain('manual/index.md:3')
  expect(check.jobs.preview.steps[1].masks).toContain('hunter2-hunter2')
  expect([github.artifacts, github.comments]).toEqual([[], []])

  plantPreview(github, pull)
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, '')).toContain('Manual')
  expect(await visit(github, 'pr-preview/pr-1/')).toBe(404)
})
