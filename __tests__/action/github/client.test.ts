import { expect, test } from 'vitest'
import { makeGitHub, runAction, theComment } from '../../support/github/testing.js'

test('rides out 5xx answers and short rate limits, without commenting twice', async () => {
  const github = await makeGitHub()
  github.pages.hasCustomDomain = true
  github.faults.push(
    { request: /GET .*pages/, status: 503, times: 2 },
    { request: /GET .*comments/, status: 403, message: 'You have exceeded a secondary rate limit.', times: 1 },
    { request: /GET .*comments/, status: 403, message: 'Slow down.', headers: { 'retry-after': '0' }, times: 1 },
    { request: /POST .*comments/, status: 502, times: 1, afterEffect: true },
    { request: /CreateArtifact/, status: 429, headers: { 'retry-after': '1' }, times: 1 },
  )
  const pull = github.openPull({})
  const step = await runAction(github, pull.run)
  expect(step).toMatchObject({ outcome: 'success', warnings: [], outputs: { base_path: '' } })
  expect(github.faults.map(({ times }) => times)).toEqual([0, 0, 0, 0, 0])
  expect(theComment(github, pull)).toContain(`/artifacts/${github.artifacts[0].id}`)
})

test.each([
  ['a fork', { fork: true }, /needs "pull-requests: write", and a pull request from a fork gets a read-only token/],
  [
    'a missing permission',
    { permissions: { pages: 'read', 'pull-requests': 'read' } },
    /Add "pull-requests: write" under "permissions:" in \.github\/workflows\/docs\.yml/,
  ],
  ['an outage', { fault: { request: /repos/, status: 500 } }, /Could not comment on pull request 1 \(500/],
  ['a spent rate limit', { remaining: 0 }, /rate limit is used up/],
])(
  '%s costs a warning, and the summary has the report',
  async (_, { fork, permissions, fault, remaining = 1000 }, warning) => {
    const github = await makeGitHub()
    if (fault) github.faults.push(fault)
    github.rateLimit.remaining = remaining
    const step = await runAction(
      github,
      github.openPull({}, { fork }).run,
      { upload: false, site_url: 'https://acme.example/widget' },
      { permissions },
    )
    expect(step).toMatchObject({ outcome: 'success', outputs: { base_path: '/widget' } })
    expect(step.warnings.at(-1)).toMatch(warning)
    expect(step.summary).toContain('2 pages')
    expect(github.comments).toEqual([])
  },
)

test('a refused upload fails the step and says so in the comment', async () => {
  const github = await makeGitHub()
  github.faults.push({ request: /CreateArtifact/, status: 403 })
  const pull = github.openPull({})
  expect((await runAction(github, pull.run)).outcome).toBe('failure')
  expect(theComment(github, pull)).toContain('could not upload the artifact "github-pages"')
})
