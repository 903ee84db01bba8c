// What a pull request is blamed for, and what it is not.
import { expect, test } from 'vitest'
import { callerWorkflow, DOCS, heading, makeHostingGitHub, outcomes, theComment } from '../../support/github/testing.js'

const STRICT = { with: { strict: true } }
const DEAD_LINK = { 'docs/old.md': '# Old\n\n[a](old-fault.md)\n' }

test('a change that cannot affect the site is not built, and one to an included file is', async () => {
  const files = {
    ...DOCS,
    ...DEAD_LINK,
    'docs/code.md': '# Code\n\n```js\n{{#include ../src/shown.js}}\n```\n',
    'src/shown.js': 'a',
  }
  const github = await makeHostingGitHub(STRICT, files)
  const unrelated = github.openPull({ 'src/other.js': '' })
  const run = await github.runNext()
  expect(run).toMatchObject({ result: 'success', summary: expect.stringContaining('Docs are unchanged') })
  expect(run.log).not.toMatch(/Built the site|old-fault/)
  expect([github.botComments(unrelated), github.artifacts, github.queue]).toEqual([[], [], []])

  const related = github.openPull({ 'src/shown.js': 'b' })
  expect((await github.runNext()).result).toBe('success')
  expect(theComment(github, related)).toMatch(/on its way[^]*Changed: Code[^]*already had 1 problem/)
})

test.each([
  ['a broken config', { 'docs/config.toml': 'site_name = ' }],
  ['a layout that fails', { 'docs/_layout.html': '{{ index .Title 99 }}' }],
])('%s on the base branch neither fails nor comments on a change to the docs', async (_, broken) => {
  const github = await makeHostingGitHub(STRICT, { ...DOCS, ...broken })
  const pull = github.openPull({ 'docs/guide.md': '# Guide\n\nOther words.\n', 'docs/added.md': '# Added\n' })
  const run = await github.runNext()
  expect(run.result, run.log).toBe('success')
  expect(run.summary).toMatch(/do not build on the base branch[^]*The base branch already had/)
  expect(run.jobs.preview.steps[1].commands).toMatchObject([
    { name: 'warning', message: expect.stringContaining('not fully checked') },
  ])
  expect([github.botComments(pull), github.queue]).toEqual([[], []])
})

test('nor does a warning that only a layout finds', async () => {
  const landing = '---\nlayout: landing\nimage: nowhere.png\n---\n# Edit `main.js`\n'
  const github = await makeHostingGitHub(STRICT, { ...DOCS, 'docs/guide.md': landing })
  const pull = github.openPull({ 'src/main.js': '' })
  const run = await github.runNext()
  expect(run).toMatchObject({ result: 'success', summary: expect.stringContaining('The base branch already had') })
  expect([run.jobs.preview.steps[1].commands, github.botComments(pull), github.queue]).toEqual([[], [], []])
})

test("on a broken base, a pull request still fails on its own error, and on the workflow's inputs", async () => {
  const github = await makeHostingGitHub({}, { ...DOCS, 'docs/config.toml': 'site_name = ' })
  const pull = github.openPull({ 'docs/config.toml': '', 'docs/_layout.html': '{{ if }}' })
  expect([(await github.runNext()).result, heading(github, pull)]).toEqual(['failure', 'build failed'])
  github.pushTo(pull, { 'docs/config.toml': 'site_name = ', 'docs/_layout.html': null, 'docs/new.md': '# New\n' })
  expect([(await github.runNext()).result, heading(github, pull)]).toEqual([
    'success',
    'do not build on the base branch',
  ])

  github.openPull(callerWorkflow({ with: { source_dir: 'misspelt' } }))
  expect((await github.runNext()).result).toBe('failure')
})

test('a merge queue is checked, and gets no preview', async () => {
  const github = await makeHostingGitHub(STRICT, { ...DOCS, ...DEAD_LINK })
  const pulls = ['Fine.', '[a](new-fault.md)'].map((text) => github.openPull({ 'docs/new.md': `# New\n\n${text}\n` }))
  github.queue.length = 0
  for (const pull of pulls) github.enqueue(pull)
  const runs = await github.runQueue()
  expect(outcomes(runs)).toEqual(['merge_group success', 'merge_group failure'])
  expect(runs.map(({ jobs }) => Object.keys(jobs))).toEqual([['preview'], ['preview']])
  expect([github.comments, github.artifacts]).toEqual([[], []])
})

test("a problem's link and annotation name its line in the pull request's own commit", async () => {
  const guide = (top, end) => ({ 'docs/guide.md': `# Guide\n\n${top}One.\n\nTwo.\n\nThree.\n${end}` })
  const github = await makeHostingGitHub(STRICT, { ...DOCS, ...guide('', ''), 'docs/doomed.md': '# Doomed\n' })
  const from = github.origin.git('rev-parse', 'main')
  github.push(guide('Added since: [a](doomed.md).\n\n', ''))
  github.queue.length = 0
  const pull = github.openPull({ ...guide('', '\n[a](nowhere.md)\n'), 'docs/doomed.md': null }, { from })
  const run = await github.runNext()
  expect(heading(github, pull)).toBe('build failed')
  expect(theComment(github, pull)).toContain(`/blob/${pull.head.sha}/docs/guide.md?plain=1#L9): link to "nowhere.md"`)
  expect(theComment(github, pull)).toContain(`/blob/${run.sha}/docs/guide.md?plain=1#L3): link to "doomed.md"`)
  expect(run.jobs.preview.steps[1].commands.find(({ message }) => message.includes('nowhere')).line).toBe('9')
})
