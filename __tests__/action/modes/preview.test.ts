import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unpack } from '../../support/github/pages.js'
import { SERVER_URL } from '../../support/github/state.js'
import { ALL_PERMISSIONS, DOCS, makeHostingGitHub, runAction, theComment } from '../../support/github/testing.js'

const EDIT = { 'docs/guide.md': '# Guide\n\nOther words.\n' }
const draft = (text) => `---\ndraft: true\n---\n# Draft\n\n${text}\n`
const listed = (comment) => comment.match(/^- (Changed|Added|Moved|Removed).*/gm)

test.each([
  ['merge', (pull) => pull.run.sha],
  ['head', (pull) => pull.head.sha],
])('in a shallow checkout of the %s commit, it fetches the base and leaves no token behind', async (_, commitOf) => {
  const github = await makeHostingGitHub()
  const from = github.origin.git('rev-parse', 'main')
  github.push({ 'docs/later.md': '# Not of this pull request\n' })
  const pull = github.openPull(EDIT, { from })
  const step = await runAction(github, pull.run, { mode: 'preview' }, { commit: commitOf(pull) })

  expect(step.warnings).toEqual([])
  expect(listed(theComment(github, pull))).toEqual(['- Changed: Guide'])
  const { token } = step.job.context
  const config = readFileSync(join(step.job.workspace, '.git/config'), 'utf8')
  for (const secret of [token, btoa(`x-access-token:${token}`)]) expect(config + step.log).not.toContain(secret)
})

test('tells new problems from old, and shows only the drafts that it changes', async () => {
  const github = await makeHostingGitHub(
    {},
    {
      ...DOCS,
      'docs/old.md': '# Old\n\n[a](old-fault.md)\n',
      'docs/hidden.md': draft('a'),
      'docs/shown.md': draft('b'),
    },
  )
  const pull = github.openPull({ 'docs/shown.md': draft('[a](new-fault.md)') })
  const step = await runAction(github, pull.run, { mode: 'preview' })

  expect(theComment(github, pull)).toMatch(/1 new problem[^]*new-fault[^]*already had 1 problem/)
  expect(theComment(github, pull)).not.toContain('old-fault')
  expect(step.warnings).toEqual([expect.stringContaining('new-fault')])
  expect(step.summary).toContain('old-fault')
  const files = await unpack(github.artifacts[0])
  expect(['shown/index.html', 'hidden/index.html', 'sitemap.xml'].filter((path) => files.has(path))).toEqual([
    'shown/index.html',
  ])
})

test('publishing a draft is a change', async () => {
  const github = await makeHostingGitHub({}, { ...DOCS, 'docs/next.md': draft('a') })
  const pull = github.openPull({ 'docs/next.md': draft('a').replace('true', 'false') })
  await runAction(github, pull.run, { mode: 'preview' })
  expect(listed(theComment(github, pull))).toEqual(['- Added: Draft'])
})

test('a base that does not build means no comparison, and a custom layout still gets the banner', async () => {
  const github = await makeHostingGitHub({}, { ...DOCS, 'docs/_layout.html': '{{ if }}' })
  const pull = github.openPull({ 'docs/_layout.html': '<html><head></head><body>{{ .Content }}</body></html>' })
  expect((await runAction(github, pull.run, { mode: 'preview' })).outcome).toBe('success')
  expect(theComment(github, pull)).toMatch(/on its way[^]*no list of changes/)
  const page = (await unpack(github.artifacts[0])).get('index.html').toString()
  expect(page).toContain('noindex')
  expect(page).toContain('http://github.localhost/acme/widget/pull/1')
})

test.each([
  [
    'Pages is off',
    { buildType: null },
    ALL_PERMISSIONS,
    /switched off\. In Settings \S+ Pages, set "Source" to "GitHub Actions"/,
  ],
  ['Pages is set to a branch', { buildType: 'legacy' }, ALL_PERMISSIONS, /deploy from a branch\. In Settings/],
  ['it may not dispatch', {}, { ...ALL_PERMISSIONS, actions: 'read' }, /Add "actions: write" under "permissions:"/],
])('if %s, it passes, names the setting, and links to the download', async (_, pages, permissions, message) => {
  const github = await makeHostingGitHub()
  Object.assign(github.pages, pages)
  const pull = github.openPull(EDIT)
  const step = await runAction(github, pull.run, { mode: 'preview' }, { permissions })
  expect(step).toMatchObject({ outcome: 'success', warnings: [expect.stringMatching(message)] })
  expect(theComment(github, pull)).toMatch(message)
  expect(theComment(github, pull)).toContain(step.outputs.preview_url)
  expect(step.outputs.preview_url).toContain('/artifacts/')
  expect(github.runs.some(({ event }) => event === 'workflow_dispatch')).toBe(false)
})

test("compares with the event's base if GitHub names no branch point, and keeps the runner's git settings", async () => {
  const github = await makeHostingGitHub()
  github.faults.push({ request: /compare/, status: 404 })
  const pull = github.openPull(EDIT)
  const prepare = (job) => {
    const mirror = `url.file://${github.origin.root}.insteadOf`
    job.env = { GIT_CONFIG_COUNT: '1', GIT_CONFIG_KEY_0: mirror, GIT_CONFIG_VALUE_0: `${SERVER_URL}/acme/widget` }
  }
  const permissions = { ...ALL_PERMISSIONS, contents: 'none' } // so only the mirror has the base
  const step = await runAction(github, pull.run, { mode: 'preview' }, { commit: pull.head.sha, permissions, prepare })
  expect(step.warnings).toEqual([])
  expect(listed(theComment(github, pull))).toEqual(['- Changed: Guide'])
})

test('without git it is hosted all the same, with no list of changes', async () => {
  const github = await makeHostingGitHub()
  const pull = github.openPull(EDIT)
  const prepare = (job) => rmSync(join(job.workspace, '.git'), { recursive: true })
  expect((await runAction(github, pull.run, { mode: 'preview' }, { prepare })).outcome).toBe('success')
  expect(theComment(github, pull)).toMatch(/on its way[^]*no list of changes/)
})
