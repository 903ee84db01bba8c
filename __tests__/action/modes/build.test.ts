import { existsSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { unpack } from '../../support/github/pages.js'
import { addComment } from '../../support/github/state.js'
import { DOCS, makeGitHub, runAction, theComment } from '../../support/github/testing.js'

const homePage = async (artifact) => (await unpack(artifact)).get('index.html').toString()

test('a push becomes a Pages artifact, which a re-run replaces', async () => {
  const github = await makeGitHub({ ...DOCS, 'docs/_static/.well-known/security.txt': 'contact' })
  const [run] = github.runs
  const inputs = { source_dir: 'docs', site_name: 'Gizmo', base_path: '/gizmo/' }
  const step = await runAction(github, run, inputs)

  const [artifact] = github.artifacts
  expect(step).toMatchObject({ outcome: 'success', commands: [] })
  expect(step.outputs).toEqual({
    output_dir: join(step.job.workspace, '_site'),
    base_path: '/gizmo',
    page_count: '2',
    sites: '[]',
    artifact_name: 'github-pages',
    artifact_id: String(artifact.id),
  })
  const paths = [...(await unpack(artifact)).keys()]
  expect(paths).toEqual(expect.arrayContaining(['guide/index.html', '.docs-action.json']))
  expect(paths.some((path) => path.endsWith('.well-known/security.txt'))).toBe(true)
  expect(await homePage(artifact)).toContain('href="/gizmo/guide/"')
  expect(await homePage(artifact)).toContain('Gizmo')
  expect((Date.parse(artifact.expires_at) - Date.now()) / 86_400_000).toBeCloseTo(1, 0)
  expect(github.comments).toEqual([])

  expect(await runAction(github, github.rerun(run), inputs)).toMatchObject({ outcome: 'success', commands: [] })
  expect(github.artifacts.map(({ id, name }) => [name, id === artifact.id])).toEqual([['github-pages', false]])
})

test.each([
  ['the config', { config: 'base_path = "/own"' }, '/own'],
  ['a project site', {}, '/widget'],
  ['a custom domain', { pages: { hasCustomDomain: true } }, ''],
  ['its name, with Pages off', { pages: { buildType: null }, warning: /switched off.*Settings > Pages/ }, '/widget'],
  [
    "a user site's name",
    { repo: 'Acme.github.io', permissions: { contents: 'read' }, warning: /Add "pages: read"/ },
    '',
  ],
])('takes the base path from %s', async (_, { config = '', pages, repo, permissions, warning }, basePath) => {
  const github = await makeGitHub({ ...DOCS, 'docs/config.toml': config }, { repo })
  Object.assign(github.pages, pages)
  const step = await runAction(github, github.runs[0], { upload: false }, { permissions })
  expect(step).toMatchObject({ outcome: 'success', outputs: { base_path: basePath } })
  expect(step.warnings).toEqual(warning ? [expect.stringMatching(warning)] : [])
  expect(github.artifacts).toEqual([])
})

test('a pull request keeps one comment through warnings, a failure and a fix', async () => {
  const github = await makeGitHub()
  const pull = github.openPull({ 'docs/guide.md': '# Guide\n\n[next](nowhere.md)\n' })
  const first = pull.run
  const step = await runAction(github, first)

  const [artifact] = github.artifacts
  const download = `http://github.localhost/acme/widget/actions/runs/${first.id}/artifacts/${artifact.id}`
  expect(artifact.expires_at).toBeUndefined()
  expect(await homePage(artifact)).toMatch(/<title>[^<]*widget/)
  expect(step.outputs.preview_url).toBe(download)
  expect(step.commands).toMatchObject([{ name: 'warning', file: 'docs/guide.md', line: '3' }])
  for (const text of [theComment(github, pull), step.summary]) {
    for (const part of [download, pull.head.sha.slice(0, 7), '2 pages', 'docs/guide.md:3', 'link to "nowhere.md"']) {
      expect(text).toContain(part)
    }
  }

  const failed = await runAction(github, github.pushTo(pull, {}), { strict: true })
  expect(failed.outcome).toBe('failure')
  expect(theComment(github, pull)).toMatch(/Docs build failed[^]*nowhere\.md/)
  expect(theComment(github, pull)).not.toContain('/artifacts/')

  const inputs = { upload: false, preview_url: 'https://pr-{pr}.docs.example/{sha}/' }
  await runAction(github, github.pushTo(pull, DOCS), inputs)
  const fixed = theComment(github, pull)
  expect(fixed).toContain(`(https://pr-1.docs.example/${pull.head.sha}/)`)
  expect(fixed).not.toContain('problem')

  await runAction(github, github.rerun(first), { upload: false })
  expect(theComment(github, pull)).toBe(fixed)
})

test("finds its comment past the first page, and never takes another's for it", async () => {
  const github = await makeGitHub()
  const pull = github.openPull({})
  const marker = '<!-- docs-action build/github-pages built 0 -->'
  const copy = addComment(github, 1, 'stranger', marker)
  for (let count = 0; count < 150; count++) addComment(github, 1, 'maintainer', 'chat')
  addComment(github, 1, 'github-actions[bot]', marker)
  await runAction(github, pull.run, { upload: false })
  expect(theComment(github, pull)).toContain('Docs built')
  expect(copy.body).toBe(marker)
})

test("with a person's token, it keeps that person's comment", async () => {
  const github = await makeGitHub()
  github.tokens.set('personal', { login: 'maintainer', permissions: { 'pull-requests': 'write', pages: 'read' } })
  const marker = '<!-- docs-action build/github-pages built 0 -->'
  for (const author of ['stranger', 'maintainer']) addComment(github, 1, author, marker)
  await runAction(github, github.openPull({}).run, { upload: false, github_token: 'personal' })
  expect(github.comments.map(({ body }) => body.includes('Docs built'))).toEqual([false, true])
})

test('a site over the size limit fails before the upload, naming the largest files', async () => {
  const github = await makeGitHub({ ...DOCS, 'docs/_static/film.mp4': Buffer.alloc(2e6) })
  const pull = github.openPull({})
  const step = await runAction(github, pull.run, { size_limit: 1 })
  expect(step.outcome).toBe('failure')
  expect(step.errors[0]).toMatch(/over the size limit of 1 MB\. The largest files are \S*film\.mp4 \(2 MB\)/)
  expect(theComment(github, pull)).toMatch(/Docs build failed[^]*film\.mp4/)
  expect(github.uploads).toEqual([])
})

test('annotates ten problems, and lists them all in the log and the summary', async () => {
  const links = Array.from({ length: 30 }, (_, index) => `[a](lost-${index}.md)`).join('\n\n')
  const github = await makeGitHub({ 'docs/index.md': `# Home\n\n${links}\n` })
  const step = await runAction(github, github.runs[0], { upload: false })
  expect(step.warnings).toHaveLength(10)
  for (const text of [step.log, step.summary]) expect(new Set(text.match(/lost-\d+/g)).size).toBe(30)
})

test('file names inject no workflow command, markup or mention', async () => {
  const name = '::error::a\n::stop-commands::b ##[error]<img src=x>@everyone.md'
  const github = await makeGitHub({ 'index.md': '# Home\n', [name]: '# A\n\n[a](nowhere.md)\n' })
  const pull = github.openPull({})
  const step = await runAction(github, pull.run, { source_dir: '.', upload: false })
  expect(step.outcome).toBe('success')
  expect(new Set(step.commands.map(({ name }) => name))).toEqual(new Set(['warning']))
  expect(theComment(github, pull)).toContain('everyone')
  expect(theComment(github, pull)).not.toMatch(/<img|@everyone/)
})

test.each([
  [{ source_dir: 'manual' }, 'manual'],
  [{ secret_env: 'A=1\nhunter2' }, 'Line 2 of the secret variables'],
  [{ mode: 'preview' }, 'needs a pull request, but the event is "push"'],
])('%o fails with a sentence and no stack trace', async (inputs, text) => {
  const github = await makeGitHub()
  const step = await runAction(github, github.runs[0], inputs)
  expect(step.outcome).toBe('failure')
  expect(step.errors[0]).toContain(text)
  expect(step.log).not.toMatch(/^\s+at |unexpectedly|hunter2/m)
  expect(existsSync(join(step.job.workspace, '_site'))).toBe(false)
})

test('builds, uploads and comments with no git, a bare event and no summary to write to', async () => {
  const github = await makeGitHub({ 'packages/web/docs/index.md': '# Home\n\n[a](nowhere.md)\n' })
  const pull = github.openPull({})
  const prepare = (job) => {
    rmSync(join(job.workspace, '.git'), { recursive: true })
    job.context.event = { pull_request: { number: pull.number } }
    job.env = { GITHUB_SHA: pull.head.sha, GITHUB_STEP_SUMMARY: join(job.temp, 'gone/summary') }
  }
  const step = await runAction(github, pull.run, { source_dir: 'packages/web/docs' }, { prepare })
  expect(step.outcome, step.log).toBe('success')
  expect(step.warnings.at(-1)).toContain('Could not write the job summary')
  for (const part of ['packages/web/docs/index.md:3', `/artifacts/${github.artifacts[0].id}`]) {
    expect(theComment(github, pull)).toContain(part)
  }
})

test('uploads even if the run cannot list its artifacts', async () => {
  const github = await makeGitHub()
  github.faults.push({ request: /ListArtifacts/, status: 404 })
  expect((await runAction(github, github.runs[0])).outcome).toBe('success')
  expect(await homePage(github.artifacts[0])).toContain('Read the')
})

test.each([
  [
    'the token may not read them',
    { permissions: { contents: 'read' } },
    'success',
    /Add "pages: read".*guessed to be https:\/\/acme\.github\.io\/widget\//,
  ],
  [
    'GitHub is down',
    { fault: { request: /pages$/, status: 502 } },
    'failure',
    /could not read the Pages settings \(502/,
  ],
])('without the Pages settings, because %s', async (_, { permissions, fault }, outcome, message) => {
  const github = await makeGitHub()
  if (fault) github.faults.push(fault)
  const step = await runAction(github, github.runs[0], {}, { permissions })
  expect(step).toMatchObject({ outcome, log: expect.stringMatching(message) })
  expect(github.artifacts).toHaveLength(outcome === 'success' ? 1 : 0)
})
