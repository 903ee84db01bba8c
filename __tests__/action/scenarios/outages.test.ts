// GitHub's services fail, or the repository has used up what it is allowed.
import { expect, test } from 'vitest'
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

async function withLivePreview() {
  const github = await makeHostingGitHub()
  const pull = github.openPull({})
  plantPreview(github, pull)
  await publish(github)
  return { github, pull }
}

test.each([
  ['docs.yml', (github) => github.faults.push({ request: /pages$/, status: 502 }), 'GitHub is having trouble'],
  ['docs.yml', (github) => (github.rateLimit.remaining = 0), 'rate limit is used up'],
  ['build-docs.yml', (github) => github.faults.push({ request: /pages$/, status: 502 }), 'GitHub is having trouble'],
  ['docs.yml', (github) => (github.storage.quota = -1), 'Artifact storage quota has been hit'],
])('%s deploys nothing and fails if it cannot read the settings or upload (%#)', async (file, breakIt, message) => {
  const github = await makeHostingGitHub({ uses: `OWNER/docs-action/.github/workflows/${file}@v1` })
  github.pages.hasCustomDomain = true
  breakIt(github)
  github.push({})
  const [run, ...more] = await github.runQueue()
  expect([run.result, more, github.pages.tried]).toEqual(['failure', [], []])
  expect(run.log).toContain(message)
})

test('a pull request that cannot learn its URL passes, and uploads nothing', async () => {
  const github = await makeHostingGitHub()
  github.faults.push({ request: /pages$/, status: 502 })
  const pull = github.openPull(EDIT)
  expect(outcomes(await github.runQueue())).toEqual(['pull_request success'])
  expect(theComment(github, pull)).toMatch(/not hosted\s+Could not read the Pages settings/)
  expect(github.artifacts).toEqual([])
})

test('while the lists fail, live previews stay up, and one more publish is tried', async () => {
  const { github, pull } = await withLivePreview()
  github.faults.push({ request: /pulls$/, status: 502 })
  github.push(EDIT)
  expect(outcomes(await github.runQueue())).toEqual(['push success', 'workflow_dispatch success'])
  expect(await visit(github, 'guide/')).toContain('Other words')
  expect([hostedPulls(github), heading(github, pull)]).toEqual([[1], 'is live'])
})

test.each([
  ['listed', /actions\/artifacts/],
  ['downloaded', /zip$/],
])('a preview that cannot be %s is not called live, and returns with the next publish', async (_, request) => {
  const { github, pull } = await withLivePreview()
  github.faults.push({ request, status: 502 })
  github.push(EDIT)
  await github.runNext()
  expect([hostedPulls(github), heading(github, pull)]).toEqual([[], 'failed'])

  github.faults.length = 0
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success'])
  expect([hostedPulls(github), heading(github, pull)]).toEqual([[1], 'is live'])
})

test('an outage takes no preview down for a site that has not changed', async () => {
  const { github, pull } = await withLivePreview()
  github.faults.push({ request: /actions\/artifacts/, status: 502 })
  github.dispatch()
  expect(outcomes(await github.runQueue())).toEqual(['workflow_dispatch success', 'workflow_dispatch success'])
  expect([github.pages.tried.length, heading(github, pull)]).toEqual([1, 'is live'])
})
