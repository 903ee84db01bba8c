// docs-branch.yml, which publishes to a branch in place of deploying an artifact.
import { expect, test } from 'vitest'
import {
  heading,
  hostedPulls,
  makeHostingGitHub,
  outcomes,
  plantPreview,
  publish,
  visit,
} from '../../support/github/testing.js'

const call = (inputs) => ({
  uses: 'OWNER/docs-action/.github/workflows/docs-branch.yml@v1',
  permissions: { actions: 'write', contents: 'write', pages: 'write', 'pull-requests': 'write' },
  with: { confirm_timeout: 0.05, ...inputs },
})

test('a repository moves to the branch, and keeps its domain, previews and comments', async () => {
  const github = await makeHostingGitHub(call())
  const { pages, origin } = github
  pages.hasCustomDomain = true
  github.dispatch()
  const [first] = await github.runQueue()
  expect(first.result).toBe('failure')
  expect(first.log).toContain('set "Source" to "Deploy from a branch", with "gh-pages" and "/ (root)"')
  expect(origin.read('gh-pages', 'guide/index.html')).toContain('The first words')

  pages.buildType = 'legacy'
  const pull = github.openPull({ 'docs/guide.md': '# Guide\n\nOther words.\n' })
  expect(outcomes(await github.runQueue())).toEqual(['pull_request success', 'workflow_dispatch success'])
  expect(heading(github, pull)).toBe('is live')
  expect(await visit(github, '/pr-preview/pr-1/guide/')).toContain('Other')
  expect(origin.git('rev-list', '--count', 'gh-pages')).toBe('1')
  expect(origin.read('gh-pages', 'CNAME')).toBe('docs.example')

  pages.buildsOnPush = true
  github.mergePull(pull)
  expect(outcomes(await github.runQueue())).toEqual(['push success', 'pull_request skipped'])
  expect([heading(github, pull), hostedPulls(github), pages.builds.length]).toEqual(['was removed', [], 2])
  expect(origin.git('rev-list', '--count', 'gh-pages')).toBe('1')
})

test('a build that fails twice with previews is followed by the site alone', async () => {
  const github = await makeHostingGitHub(call())
  const deployments = (files) => (files.has('pr-preview/pr-1/index.html') ? 'failing' : 'served')
  Object.assign(github.pages, { buildType: 'legacy', deployments })
  plantPreview(github, github.openPull({}))
  await publish(github)
  expect(github.pages.builds.map(({ status }) => status)).toEqual(['errored', 'errored', 'built'])
  expect(await visit(github, 'guide/')).toContain('The first words')
})

test.each([
  ['main', 'would replace all of main'],
  ['release', 'not set to deploy from release'],
])('never replaces %s, which Pages does not serve', async (branch, message) => {
  const github = await makeHostingGitHub(call({ branch }))
  github.pages.buildType = 'legacy'
  github.origin.git('branch', 'release', 'main')
  const { sha } = github.dispatch()
  const [run] = await github.runQueue()
  expect(run).toMatchObject({ result: 'failure', log: expect.stringContaining(message) })
  expect(github.origin.git('rev-parse', branch)).toBe(sha)
})
