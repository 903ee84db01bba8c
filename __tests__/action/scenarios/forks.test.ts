import { expect, test } from 'vitest'
import {
  callerWorkflow,
  DOCS,
  heading,
  hostedPulls,
  makeHostingGitHub,
  plantPreview,
  previewEntries,
  publish,
  theComment,
  visit,
} from '../../support/github/testing.js'

const guide = (words) => ({ 'docs/guide.md': `# Guide\n\nThe ${words} words.\n` })
const FORK = { author: 'stranger', fork: true }

test("a fork, a stranger's /preview, an approval, and a push after it", async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull(guide('second'), FORK)
  const command = `/preview ${pull.head.sha}`
  const runs = await github.runQueue()
  expect(runs.map(({ result }) => result)).toEqual(['success'])
  expect(runs[0].summary).toContain(command)
  expect(runs[0].summary).toContain('Changed: Guide')
  expect(runs[0].outputs.preview_url).toContain(`/artifacts/${github.artifacts[0].id}`)
  expect(runs[0].log).not.toContain('warning:')

  github.comment(pull, 'stranger', command)
  expect(await github.runQueue()).toHaveLength(1)
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/')).toBe(404)
  expect(theComment(github, pull)).toContain(`\n${command}\n`)

  github.comment(pull, 'maintainer', command)
  await github.runNext()
  expect(theComment(github, pull)).toContain('on its way')
  await github.runQueue()
  expect(theComment(github, pull)).toMatch(/is live[^]*Changed: \[Guide\]/)
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toMatch(/second[^]*<span>Preview </)

  github.pushTo(pull, guide('third'))
  expect(await github.runQueue()).toHaveLength(1)
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toMatch(/second[^]*<span>Older </)
  expect(theComment(github, pull)).toContain(`\n/preview ${pull.head.sha}\n`)
  expect(theComment(github, pull)).toContain(
    `An older preview, [that of \`${command.slice(9, 16)}\`](${github.siteUrl()}pr-preview/pr-1/)`,
  )

  const deployments = github.pages.tried.length
  await publish(github)
  expect(github.pages.tried).toHaveLength(deployments)

  github.closePull(pull)
  expect((await github.runQueue()).map(({ result }) => result)).toEqual(['skipped'])
})

test('an approval covers no later artifact, and lapses with the access behind it', async () => {
  const github = await makeHostingGitHub()
  const approve = (pull, author) => github.comment(pull, author, `/preview ${pull.head.sha}`)
  const [swapped, early, lapsed] = [1, 2, 3].map(() => github.openPull({}, FORK))
  const which = (content) => previewEntries(swapped, { path: './which', content })
  plantPreview(github, swapped, which('reviewed'))
  approve(swapped, 'maintainer')
  plantPreview(github, swapped, which('swapped'), github.addRun(swapped))
  approve(early, 'maintainer')
  plantPreview(github, early)
  plantPreview(github, lapsed)
  approve(lapsed, 'former-maintainer')

  github.queue.length = 0
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/which')).toBe('reviewed')
  expect([await visit(github, 'pr-preview/pr-2/'), await visit(github, 'pr-preview/pr-3/')]).toEqual([404, 404])
})

test('a maintainer is told why a /preview does nothing', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull({}, FORK)
  github.queue.length = 0
  for (const hash of [pull.head.sha.slice(0, 7), pull.head.sha]) {
    github.comment(pull, 'maintainer', `/preview ${hash}`)
    expect(await github.runQueue()).toHaveLength(1)
  }
  expect(github.botComments(pull)).toEqual([
    expect.stringContaining(`comment \`/preview ${pull.head.sha}\``),
    expect.stringContaining('no docs preview of this commit'),
  ])
})

test('a branch of the repository needs approval unless its author can write or is an installed app', async () => {
  const github = await makeHostingGitHub({}, { ...DOCS, ...callerWorkflow({}, { schedule: [{ cron: '17 * * * *' }] }) })
  const authors = ['reader', 'dependabot[bot]', 'renovate[bot]', 'maintainer']
  const pulls = authors.map((author) => github.openPull(guide('second'), { author }))
  for (const pull of pulls.slice(1)) plantPreview(github, pull)
  expect(await github.runQueue()).toHaveLength(1)
  expect(theComment(github, pulls[0])).toContain(`\n/preview ${pulls[0].head.sha}\n`)

  github.schedule()
  await github.runQueue()
  expect(pulls.map((pull) => heading(github, pull))).toEqual(['needs approval', 'needs approval', 'is live', 'is live'])
  expect(hostedPulls(github)).toEqual([3, 4])
})

test('only what this workflow made for a pull request is hosted', async () => {
  const github = await makeHostingGitHub()
  const [genuine, onlyForged] = [1, 2].map(() => github.openPull({}))
  const plant = (pull, content, run) =>
    plantPreview(github, pull, previewEntries(pull, { path: './which', content }), run)
  plant(genuine, 'genuine')
  for (const run of [{ file: '.github/workflows/test.yml' }, { event: 'push' }, { event: 'pull_request_target' }]) {
    for (const pull of [genuine, onlyForged]) plant(pull, 'forged', github.addRun(pull, run))
  }
  await publish(github)
  expect(await visit(github, 'pr-preview/pr-1/which')).toBe('genuine')
  expect(hostedPulls(github)).toEqual([1])
})

test('an approval is of the download that the comment offers', async () => {
  const github = await makeHostingGitHub()
  const [added, replaced] = [1, 2].map(() => github.openPull({}, FORK))
  const plant = (pull, content) =>
    plantPreview(github, pull, previewEntries(pull, { path: './which', content }), github.addRun(pull))
  const approve = (pull) => github.comment(pull, 'maintainer', `/preview ${pull.head.sha}`)
  const offered = [added, replaced].map((pull) => plant(pull, 'offered'))
  await publish(github)
  expect(theComment(github, added)).toContain(`/artifacts/${offered[0].id})`)

  github.artifacts.splice(github.artifacts.indexOf(offered[1]), 1)
  const [, successor] = [added, replaced].map((pull) => plant(pull, 'unseen'))
  for (const pull of [added, replaced]) approve(pull)
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/which')).toBe('offered')
  expect(hostedPulls(github)).toEqual([1])
  expect(github.botComments(replaced)).toEqual([
    expect.stringContaining(`/artifacts/${successor.id})`),
    expect.stringContaining('has been built again'),
  ])

  approve(replaced)
  await github.runQueue()
  expect(hostedPulls(github)).toEqual([1, 2])
})
