// Deployments that go wrong, and artifacts that do not last.
import { expect, test } from 'vitest'
import { makeHostingGitHub, plantPreview, theComment, visit } from '../../support/github/testing.js'

const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }
const IMPATIENT = { with: { confirm_timeout: 0.05 } }
const outcomes = (runs) => runs.map(({ event, result }) => `${event} ${result}`)

test('an expired or deleted artifact takes only its own preview down', async () => {
  const github = await makeHostingGitHub()
  const pulls = [1, 2, 3].map(() => github.openPull({}))
  const [expiring, deleted] = pulls.map((pull) => plantPreview(github, pull))
  github.dispatch()
  await github.runQueue()
  expiring.expired = true
  github.artifacts.splice(github.artifacts.indexOf(deleted), 1)

  github.dispatch()
  await github.runQueue()
  expect(pulls.map((pull) => /### (.*)/.exec(theComment(github, pull))[1])).toEqual([
    'Docs preview has expired',
    'Docs preview has expired',
    'Docs preview is live',
  ])
  expect(await Promise.all([1, 2, 3].map((number) => visit(github, `pr-preview/pr-${number}/`)))).toEqual([
    404,
    404,
    'preview 3',
  ])
})

test('a failed deployment reaches the comment, and re-runs mend it', async () => {
  const github = await makeHostingGitHub()
  github.pages.deployments = 'failing'
  const pull = github.openPull(EDIT)
  const [build, publish] = await github.runQueue()
  expect(publish.result).toBe('failure')
  expect(theComment(github, pull)).toMatch(new RegExp(`preview failed[^]*runs/${publish.id}\\)`))

  github.pages.deployments = 'served'
  github.rerun(publish)
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success'])
  expect(theComment(github, pull)).toContain('is live')

  github.rerun(build)
  expect(outcomes(await github.runQueue())).toEqual(['pull_request success', 'workflow_dispatch success'])
  const previews = github.artifacts.filter(({ name }) => name === 'docs-preview-1')
  expect(previews).toHaveLength(1)
  expect(theComment(github, pull)).toMatch(new RegExp(`is live[^]*artifacts/${previews[0].id}`))
})

test("re-running an old push publishes the branch's tip, by a dispatch if Pages ignores the repeat", async () => {
  const github = await makeHostingGitHub(IMPATIENT)
  const old = github.push({})
  await github.runQueue()
  github.push(EDIT)
  github.queue.length = 0
  github.rerun(old)
  expect(outcomes(await github.runQueue())).toEqual(['push success', 'workflow_dispatch success'])
  expect(await visit(github, 'guide/')).toContain('Other words')
})

test('a deployment that stays stale fails, and is never called live', async () => {
  const github = await makeHostingGitHub(IMPATIENT)
  github.pages.deployments = 'stale'
  const pull = github.openPull(EDIT)
  const runs = await github.runQueue()
  expect(outcomes(runs)).toEqual(['pull_request success', 'workflow_dispatch failure'])
  expect(runs[1].log).toContain('still serves an older site')
  expect(theComment(github, pull)).toContain('Docs preview failed')
  expect(theComment(github, pull)).not.toContain('pr-preview')
})

test('a broken default branch fails those that wait and leaves the rest live', async () => {
  const github = await makeHostingGitHub()
  const live = github.openPull({})
  plantPreview(github, live)
  github.dispatch()
  await github.runQueue()
  const waiting = github.openPull(EDIT)
  await github.runNext()
  github.queue.length = 0
  github.push({ 'docs/config.toml': 'site_name = ' })
  expect(outcomes(await github.runQueue())).toEqual(['push failure'])
  expect(theComment(github, waiting)).toContain('The site could not be published')
  expect(theComment(github, live)).toContain('is live')
  expect(await visit(github, 'pr-preview/pr-1/')).toBe('preview 1')
})

test('a private site is called unverified', async () => {
  const github = await makeHostingGitHub()
  github.pages.isPublic = false
  const pull = github.openPull({})
  plantPreview(github, pull)
  github.dispatch()
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success'])
  expect(theComment(github, pull)).toContain('unverified')
  expect(theComment(github, pull)).not.toContain('live')
})

test('a tag publishes through the default branch', async () => {
  const github = await makeHostingGitHub()
  github.pushTag('v1.0.0')
  expect(outcomes(await github.runQueue())).toEqual(['push success', 'workflow_dispatch success'])
  expect(await visit(github, 'guide/')).toContain('The first words')
})
