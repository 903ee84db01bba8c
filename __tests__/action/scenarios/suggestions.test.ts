import { describe, expect, test } from 'vitest'
import { parseReport } from '../../../src/action/previews/packed-report.js'
import { makeGitHub, makeHostingGitHub, runAction, theComment } from '../../support/github/testing.js'

const FILLER = '\nText.\n'.repeat(5)
const DOCS = {
  'docs/index.md': `# Home\n${FILLER}\nOld [a](Install.md)\n${FILLER}\n[faq](faq.md)\n`,
  'docs/install.md': '# Install\n\n## On Windows\n',
  'docs/faq.md': '# FAQ\n',
}
const SLIP = { 'docs/new.md': '# New\r\n\r\n[a](instal.md#on-windws) `[b](instal.md)`\r\n' }
const suggested = ({ reviews }) =>
  reviews.map(({ comments }) => comments.map(({ path, line, body }) => `${path}:${line} ${body.split('\n').at(-2)}`))

test("one review, on the head's own lines, of new problems only, and not again", async () => {
  const github = await makeHostingGitHub({ with: { strict: true } }, DOCS)
  const edited = DOCS['docs/index.md'].replace('Old', 'New [b](instal.md)')
  // The link to the renamed page is dead too, but its line is not in the diff.
  const pull = github.openPull({ ...SLIP, 'docs/index.md': edited, 'docs/faq.md': null, 'docs/help.md': '# FAQ\n' })
  github.push({ 'docs/index.md': `Two more\nlines.\n\n${DOCS['docs/index.md']}` })
  github.queue.length = 0
  const run = github.pushTo(pull, {})
  await github.runNext()
  expect(suggested(github), run.log).toEqual([
    [
      'docs/index.md:13 New [b](install.md) [a](Install.md)',
      'docs/new.md:3 [a](install.md#on-windows) `[b](instal.md)`',
    ],
  ])

  github.pushTo(pull, { 'docs/new.md': `\n${SLIP['docs/new.md']}` })
  await github.runNext()
  expect(github.reviews).toHaveLength(1)
})

describe('in the plain action', () => {
  async function check(inputs, prepare = (github) => github, options = {}) {
    const github = await makeGitHub(DOCS)
    const edited = DOCS['docs/index.md'].replace('Old', 'New')
    const pull = github.openPull({ ...SLIP, 'docs/index.md': edited }, options)
    prepare(github)
    return { github, ...(await runAction(github, pull.run, { upload: 'false', ...inputs })) }
  }
  const fault = (fields) => (github) => github.faults.push({ request: /POST .*reviews/, ...fields })

  test('a review that went through despite an error is not posted again', async () => {
    const { github } = await check({}, fault({ status: 502, times: 1, afterEffect: true }))
    expect(suggested(github)).toEqual([[expect.stringContaining('docs/new.md:3')]])
  })

  test('a refusal is only a warning', async () => {
    const { warnings, errors } = await check({}, fault({ status: 422 }))
    expect([warnings, errors]).toEqual([expect.arrayContaining([expect.stringContaining('Could not suggest')]), []])
  })

  test.each([
    ['the input turns them off', { suggestions: 'false' }, {}],
    ['a fork gets none', {}, { fork: true, author: 'stranger' }],
  ])('%s', async (_, inputs, options) => {
    const { github } = await check(inputs, undefined, options)
    expect(github.requests.filter((request) => /reviews|files/.test(request))).toEqual([])
  })
})

test('the comment describes the navigation and the lost URLs, also once a publish has rewritten it', async () => {
  const github = await makeHostingGitHub({}, DOCS)
  const pull = github.openPull({ 'docs/install.md': '# Set up\n\n## On Windows 11\n' })
  await github.runQueue()
  expect(theComment(github, pull)).toMatch(
    /is live[^]*Renamed "Install" to[^]*`\/install\/#on-windows`: to keep it, add `<a id="on-windows"><\/a>`/,
  )
})

test("the workflow's input turns them off", async () => {
  const github = await makeHostingGitHub({ with: { suggestions: false, previews: false } }, DOCS)
  github.openPull(SLIP)
  expect([(await github.runNext()).log, github.reviews]).toEqual([expect.stringContaining('instal.md'), []])
})

test("the first release's report is still read", () => {
  const report = { pageCount: 1, problems: [], inherited: [], changes: { pages: [], designFiles: [] } }
  expect(parseReport(Buffer.from(JSON.stringify(report)))).toEqual(report)
})
