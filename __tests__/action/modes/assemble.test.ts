import { randomBytes } from 'node:crypto'
import { expect, test } from 'vitest'
import { addArtifact } from '../../support/github/results.js'
import { addComment } from '../../support/github/state.js'
import {
  hostedPulls,
  makeHostingGitHub,
  plantPreview,
  previewEntries,
  publish,
  theComment,
  visit,
} from '../../support/github/testing.js'

const promise = (github, pull) =>
  addComment(github, pull.number, 'github-actions[bot]', `<!-- docs-action preview pending ${pull.head.sha} -->`)

/** A pull request whose artifact holds these entries besides a preview's own, and whose comment is waiting. */
function openWaiting(github, ...entries) {
  const pull = github.openPull({})
  promise(github, pull)
  return { pull, artifact: plantPreview(github, pull, previewEntries(pull, ...entries)) }
}

test('no hostile, corrupt or misbuilt preview blocks the site or writes outside its folder', async () => {
  const github = await makeHostingGitHub({ with: { size_limit: 5 } })
  const refused = [
    ['is a link', openWaiting(github, { path: './leak', type: 'SymbolicLink', linkpath: '../../index.html' })],
    ['".." in its path', openWaiting(github, { path: './../../index.html', content: 'defaced' })],
    ['absolute path', openWaiting(github, { path: '/index.html', content: 'defaced' })],
    ['is larger than', openWaiting(github, { path: './bomb', content: Buffer.alloc(6e6) })],
    ['damaged in the download', openWaiting(github)],
    ['cannot be read', openWaiting(github)],
    ['could not download', openWaiting(github)],
  ]
  refused[4][1].artifact.digest = `sha256:${'0'.repeat(64)}`
  Object.assign(refused[5][1].artifact, { zip: Buffer.from('PK rubbish'), digest: null })
  github.faults.push({ request: new RegExp(`artifacts/${refused[6][1].artifact.id}/zip`), status: 500 })
  const moved = github.openPull({})
  promise(github, moved)
  plantPreview(github, moved, previewEntries({ number: 99 }))
  refused.push(['was built for /widget/pr-preview/pr-99/', { pull: moved }])
  const page = { kind: 'added', url: '/../x) [y](//evil.example', title: '<img src=x> @everyone' }
  const report = { pageCount: 1, problems: [], inherited: [], changes: { pages: [page], designFiles: [] } }
  const good = openWaiting(github, { path: './.docs-preview.json', content: JSON.stringify(report) })

  await publish(github)
  expect(hostedPulls(github)).toEqual([good.pull.number])
  expect(await visit(github, '')).toContain('Read the')
  expect(await visit(github, `pr-preview/pr-${good.pull.number}/.docs-preview.json`)).toBe(404)
  expect(theComment(github, good.pull)).toMatch(/is live[^]*Added: /)
  expect(theComment(github, good.pull)).not.toMatch(/<img|@everyone|\(\/\/evil|\/\.\.\//)
  for (const [reason, { pull }] of refused) {
    expect(theComment(github, pull)).toContain('Docs preview failed')
    expect(theComment(github, pull).toLowerCase()).toContain(reason)
  }
})

test("takes only an artifact of the pull request's repository, branch and commit, the newest of them", async () => {
  const github = await makeHostingGitHub()
  const { pull } = openWaiting(github, { path: './which', content: 'older' })
  const plant = (content, head) =>
    plantPreview(github, pull, previewEntries(pull, { path: './which', content }), github.addRun(pull, { head }))
  plant('newest', {})
  for (let count = 0; count < 120; count++) plant('a fork', { repo: { id: 7 } })
  plant('another branch', { ref: 'other' })
  plant('another commit', { sha: '0'.repeat(40) })
  await publish(github)
  expect(await visit(github, 'pr-preview/pr-1/which')).toBe('newest')
})

test('over the size limit, the oldest previews go first', async () => {
  const github = await makeHostingGitHub({ with: { size_limit: 3 } })
  const [small, old] = [10, 1e6, 1e6, 1e6].map((size) =>
    openWaiting(github, { path: './film', content: randomBytes(size) }),
  )
  await publish(github)
  expect(hostedPulls(github)).toEqual([3, 4])
  for (const { pull } of [small, old])
    expect(theComment(github, pull)).toContain('Newer previews fill the size limit of 3 MB')
})

test.each([
  ['few other artifacts', 250, 0, 15],
  ['many other artifacts', 3, 3000, 15],
])('finds previews among %s, in few requests', async (_, pulls, others, maxRequests) => {
  const github = await makeHostingGitHub()
  const { pull: first } = openWaiting(github)
  for (let number = 2; number <= pulls; number++) {
    const pull = { ...first, number, head: { ...first.head, ref: `branch-${number}` } }
    github.pulls.push(pull)
    if (number === pulls) plantPreview(github, pull, undefined, github.addRun(pull))
    else addArtifact(github, first.run, 'coverage', Buffer.alloc(1))
  }
  for (let count = 0; count < others; count++) addArtifact(github, first.run, 'coverage', Buffer.alloc(1))

  await publish(github)
  expect(hostedPulls(github)).toEqual([1, pulls])
  expect(github.requests.filter((line) => /pulls|artifacts$/.test(line)).length).toBeLessThan(maxRequests)
})

test('hosts any site in the Pages format, but not an empty one', async () => {
  const github = await makeHostingGitHub()
  const [plain, empty] = [github.openPull({}), github.openPull({})]
  promise(github, empty)
  plantPreview(github, plain, [{ path: './index.html', content: 'by hand' }])
  plantPreview(github, empty, [{ path: './', type: 'Directory' }])
  await publish(github)
  expect(await visit(github, 'pr-preview/pr-1/')).toBe('by hand')
  expect(theComment(github, empty)).toContain('Its artifact is empty')
})
