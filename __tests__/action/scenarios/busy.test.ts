// 60 open pull requests, 12 of them about docs, 20,000 other artifacts, and a site of images at a hundredth of 150 MB.
// The manual's page on previews quotes these counts.
import { createHash } from 'node:crypto'
import { expect, test } from 'vitest'
import { makeTar, makeZip } from '../../support/archives.js'
import { unpack } from '../../support/github/pages.js'
import { addArtifact } from '../../support/github/results.js'
import { addComment } from '../../support/github/state.js'
import { heading, hostedPulls, makeHostingGitHub, plantPreview, publish, visit } from '../../support/github/testing.js'

const image = (seed) => createHash('shake256', { outputLength: 50_000 }).update(seed).digest()
const NAMES = Array.from({ length: 30 }, (_, index) => `shot-${index}.png`)
const SITE = {
  'docs/index.md': `# Home\n\n${NAMES.map((name) => `![A screen](images/${name})`).join('\n\n')}\n`,
  'docs/guide.md': '# Guide\n',
  ...Object.fromEntries(NAMES.map((name) => [`docs/images/${name}`, image(name)])),
}
const COVERAGE = Buffer.alloc(1)

const sizeOf = (files, pattern) =>
  [...files].reduce((sum, [path, { length }]) => sum + (pattern.test(path) ? length : 0), 0)

async function countedPublish(github) {
  github.requests.length = 0
  await publish(github)
  return github.requests.filter((line) => line.includes('/repos/')).length
}

/** One pull request runs its job. The other eleven get what that job left, under their own numbers. */
async function makeBusyGitHub() {
  const github = await makeHostingGitHub({ with: { size_limit: 10 } }, SITE)
  const first = github.openPull({ 'docs/guide.md': '# Guide\n\nMore.\n', 'docs/images/shot-0.png': image('new') })
  await github.runNext()
  github.queue.length = 0
  const built = await unpack(github.artifacts[0])
  for (let number = 2; number <= 560; number++) {
    const login = `writer-${number}`
    const pull = { ...first, number, state: number > 60 ? 'closed' : 'open', user: { login } }
    github.pulls.push(Object.assign(pull, { head: { ...first.head, ref: `branch-${number}` } }))
    if (number > 60) continue
    const run = github.addRun(pull)
    github.access.set(login, 'write')
    if (number > 12) continue
    const renumbered = (bytes) => Buffer.from(bytes.toString('latin1').replaceAll('/pr-1', `/pr-${number}`), 'latin1')
    const entries = [...built].map(([path, bytes]) => ({ path: `./${path}`, content: renumbered(bytes) }))
    addArtifact(github, run, `docs-preview-${number}`, makeZip(makeTar(entries)))
    addArtifact(github, run, 'has-docs-preview', COVERAGE)
    addComment(github, number, 'github-actions[bot]', `<!-- docs-action preview pending ${pull.head.sha} -->`)
  }
  addOthers(github, 20_000)
  return github
}

function addOthers(github, count) {
  for (let index = 0; index < count; index++) addArtifact(github, github.runs[0], 'coverage', COVERAGE)
}

test('a busy repository hosts every preview, with few requests and one copy of each image', async () => {
  const github = await makeBusyGitHub()
  const docsPulls = github.pulls.slice(0, 12)
  expect(await countedPublish(github)).toBe(55)
  expect(hostedPulls(github)).toEqual(docsPulls.map(({ number }) => number))
  expect(new Set(docsPulls.map((pull) => heading(github, pull)))).toEqual(new Set(['is live']))
  expect(sizeOf(github.pages.files, /\.png$/)).toBe(31 * 50_000)
  expect(sizeOf(github.pages.files, /^pr-preview\/pr-7\//)).toBeLessThan(300_000)

  const urls = Array.from(
    (await visit(github, 'pr-preview/pr-7/')).matchAll(/<img[^>]* src="([^"]*\.png)"/g),
    ([, url]) => url,
  )
  const shown = urls.map((url) => github.pages.files.get(url.slice('/widget/'.length)))
  // A changed image is shown beside its old version.
  const starts = (images) => new Set(images.map((bytes) => bytes.toString('hex', 0, 16)))
  expect(starts(shown)).toEqual(starts(['new', ...NAMES].map(image)))

  expect(await countedPublish(github)).toBe(42)
  expect(github.pages.tried).toHaveLength(1)

  for (const pull of docsPulls.slice(0, 3)) pull.state = 'closed'
  expect(await countedPublish(github)).toBeLessThanOrEqual(10 + 4 * 12)
  expect(docsPulls.slice(0, 4).map((pull) => heading(github, pull))).toEqual([
    'was removed',
    'was removed',
    'was removed',
    'is live',
  ])
  expect(github.artifacts).toHaveLength(20_000 + 2 * 9)
})

test.each([
  ['public', true, 55],
  ['private', false, 58],
])('a %s site stays within its requests when twelve forks are approved at once', async (_, isPublic, requests) => {
  const github = await makeHostingGitHub()
  github.pages.isPublic = isPublic
  const pulls = Array.from({ length: 60 }, (_, index) => github.openPull({}, { author: `user-${index}`, fork: true }))
  const forks = pulls.slice(0, 12)
  for (const pull of forks) {
    plantPreview(github, pull)
    addArtifact(github, pull.run, 'has-docs-preview', COVERAGE)
  }
  addOthers(github, 2000)
  await publish(github)

  for (const { number, head } of forks) {
    github.access.set(`maintainer-${number}`, 'write')
    addComment(github, number, `maintainer-${number}`, `/preview ${head.sha}`)
  }
  expect(await countedPublish(github)).toBe(requests)
  expect([hostedPulls(github).length, new Set(forks.map((pull) => heading(github, pull))).size]).toEqual([12, 1])
  expect(heading(github, forks[0])).toMatch(/is live|unverified/)
})

test("the first release's previews are found among many artifacts, and closed ones are cleaned up a few at a time", async () => {
  const github = await makeHostingGitHub()
  const old = github.openPull({})
  plantPreview(github, old)
  for (let number = 2; number <= 30; number++) {
    github.pulls.push({ ...old, number, head: { ...old.head, ref: `branch-${number}` } })
  }
  addOthers(github, 5000)
  github.pages.files.set('_deployed/previews.json', '[]')
  await publish(github)
  expect(hostedPulls(github)).toEqual([1])

  for (const pull of github.pulls.slice(1)) {
    const run = github.addRun(Object.assign(pull, { state: 'closed' }))
    for (const name of [`docs-preview-${pull.number}`, 'has-docs-preview']) addArtifact(github, run, name, COVERAGE)
  }
  addOthers(github, 100)
  const before = github.artifacts.length
  expect(await countedPublish(github)).toBeLessThanOrEqual(10 + 4)
  expect(hostedPulls(github)).toEqual([1])
  expect(github.artifacts.length).toBeLessThan(before)
})
