// build-docs.yml, which has three permissions and can start no other run.
import { expect, test } from 'vitest'
import { makeHostingGitHub, outcomes, publish, visit } from '../../support/github/testing.js'

const CALL = {
  uses: 'OWNER/docs-action/.github/workflows/build-docs.yml@v1',
  permissions: { contents: 'read', pages: 'write', 'id-token': 'write' },
  with: { confirm_timeout: 0.05 },
}
const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }

test.each(['failing', 'stale'])('a deployment that is %s once is repeated, and none is made in vain', async (fate) => {
  const github = await makeHostingGitHub(CALL)
  const fates = [fate, 'served']
  github.pages.deployments = () => fates.shift()
  github.push({})
  github.enqueue(github.openPull(EDIT))
  const runs = await github.runQueue()
  expect(outcomes(runs)).toEqual(['push success', 'pull_request skipped', 'merge_group skipped'])
  expect(runs[0].outputs.page_url).toBe(github.siteUrl())
  expect(await visit(github, 'guide/')).toContain('The first words')

  await publish(github)
  expect([github.pages.tried.length, github.artifacts]).toEqual([2, []])
})

test.each([
  ['failing', /error: The site could not be deployed/],
  ['stale', /error: .*still serves an older site.*"docs-branch\.yml"/],
])('a deployment that is %s twice fails the run', async (fate, message) => {
  const github = await makeHostingGitHub(CALL)
  github.pages.deployments = fate
  github.push({})
  expect(await github.runQueue()).toMatchObject([{ result: 'failure', log: expect.stringMatching(message) }])
  expect(github.pages.tried).toHaveLength(2)
})

test('a private site, and one that is set to deploy from a branch, are still deployed', async () => {
  const github = await makeHostingGitHub(CALL)
  Object.assign(github.pages, { isPublic: false, buildType: 'legacy' })
  const { log } = await publish(github)
  expect(log.match(/^warning: .*/gm)).toEqual([expect.stringContaining('set to deploy from a branch')])
  expect([github.pages.tried.length, github.artifacts]).toEqual([1, []])
})
