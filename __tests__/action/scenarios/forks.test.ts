import { expect, test } from 'vitest'
import { makeHostingGitHub, plantPreview, previewEntries, theComment, visit } from '../../support/github/testing.js'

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
  expect(github.botComments(pull)).toEqual([])

  github.comment(pull, 'maintainer', command)
  await github.runNext()
  expect(theComment(github, pull)).toContain('on its way')
  await github.runQueue()
  expect(theComment(github, pull)).toMatch(/is live[^]*Changed: \[Guide\]/)
  expect(await visit(github, 'pr-preview/pr-1/guide/')).toContain('second')

  github.pushTo(pull, guide('third'))
  expect(await github.runQueue()).toHaveLength(1)
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, 'pr-preview/pr-1/')).toBe(404)
  expect(theComment(github, pull)).toContain(`\n/preview ${pull.head.sha}\n`)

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
  plantPreview(github, swapped, which('swapped'), { id: github.nextId(), head: swapped.head })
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

test('Dependabot needs approval although its token can write', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull(guide('second'), { author: 'dependabot[bot]' })
  const runs = await github.runQueue()
  expect(runs.map(({ summary }) => summary)).toEqual([expect.stringContaining('needs approval')])
  github.dispatch()
  await github.runQueue()
  expect([await visit(github, 'pr-preview/pr-1/'), github.botComments(pull)]).toEqual([404, []])
})
