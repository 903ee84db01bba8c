// Deployments that go wrong, and artifacts that do not last.
import { expect, test } from 'vitest'
import { addComment } from '../../support/github/state.js'
import {
  heading,
  hostedPulls,
  makeHostingGitHub,
  outcomes,
  plantPreview,
  publish,
  theComment,
  visit,
} from '../../support/github/testing.js'

const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }
const IMPATIENT = { with: { confirm_timeout: 0.05 } }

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
  expect(pulls.map((pull) => heading(github, pull))).toEqual(['has expired', 'has expired', 'is live'])
  expect(await Promise.all([1, 2, 3].map((number) => visit(github, `pr-preview/pr-${number}/`)))).toEqual([
    404,
    404,
    'preview 3',
  ])
})

test('a failed deployment reaches the comment, and re-runs fix it', async () => {
  const github = await makeHostingGitHub()
  github.pages.deployments = 'failing'
  const pull = github.openPull(EDIT)
  const [build, failed] = await github.runQueue()
  expect(failed.result).toBe('failure')
  expect(theComment(github, pull)).toMatch(new RegExp(`preview failed[^]*runs/${failed.id}\\)`))

  github.pages.deployments = 'served'
  github.rerun(failed)
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success'])
  expect(theComment(github, pull)).toContain('is live')

  github.rerun(build)
  expect(outcomes(await github.runQueue())).toEqual(['pull_request success'])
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
  expect(runs[1].log).toMatch(/error: .*still serves an older site.*"docs-branch\.yml"/)
  expect(github.pages.tried).toHaveLength(2)
  expect(theComment(github, pull)).toContain('Docs preview failed')
  expect(theComment(github, pull)).not.toContain('pr-preview')
})

test.each(['failing', 'stale'])('a deployment that is %s once is repeated in the same job', async (fate) => {
  const github = await makeHostingGitHub(IMPATIENT)
  const fates = [fate, 'served']
  github.pages.deployments = () => fates.shift()
  const pull = github.openPull({})
  plantPreview(github, pull)
  expect((await publish(github)).outputs.page_url).toBe(github.siteUrl())
  expect([heading(github, pull), hostedPulls(github), github.queue]).toEqual(['is live', [1], []])
  expect(github.artifacts.map(({ name }) => name)).toEqual(['docs-preview-1'])
})

test('a site that cannot be deployed with its previews goes out alone', async () => {
  const github = await makeHostingGitHub()
  const [live, poison] = [github.openPull({}), github.openPull({})]
  github.queue.length = 0
  github.pages.deployments = (files) => (files.has('pr-preview/pr-2/index.html') ? 'failing' : 'served')
  plantPreview(github, live)
  await publish(github)

  plantPreview(github, poison)
  addComment(github, 2, 'github-actions[bot]', `<!-- docs-action preview pending ${poison.head.sha} -->`)
  github.push(EDIT)
  expect(outcomes(await github.runQueue())).toEqual(['push success'])
  expect(await visit(github, 'guide/')).toContain('Other words')
  expect(hostedPulls(github)).toEqual([])
  for (const pull of [live, poison])
    expect(theComment(github, pull)).toMatch(/preview failed\s+The site .* deployed without them/)
  expect(github.artifacts.map(({ name }) => name)).toEqual(['docs-preview-1', 'docs-preview-2'])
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

test('a tag publishes through the default branch', async () => {
  const github = await makeHostingGitHub()
  github.pushTag('v1.0.0')
  expect(outcomes(await github.runQueue())).toEqual(['push success', 'workflow_dispatch success'])
  expect(await visit(github, 'guide/')).toContain('The first words')
})
