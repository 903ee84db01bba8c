import { expect, test } from 'vitest'
import { unpack } from '../support/github/pages.js'
import { makeGitHub, makeHostingGitHub, runAction, theComment, visit } from '../support/github/testing.js'
import { call, declare } from './support.js'

const KEY = 'k-51a9c0ffee77'
const FILES = {
  'docs/index.md': `# Home\n\nIn ${call('MODE')} at ${call('HOST')}.`,
  'docs/config.toml': declare('HOST', 'default = "none"') + declare('KEY', 'access = "secret"'),
}
const homePage = async (artifact) => (await unpack(artifact)).get('index.html').toString()

test('the workflow passes variables, secrets and the mode to the site', async () => {
  const given = { with: { env: 'HOST=api', env_mode: 'staging' }, secrets: { env: `KEY=${KEY}` } }
  const github = await makeHostingGitHub(given, FILES)
  github.dispatch()
  await github.runQueue()
  expect(await visit(github, '')).toContain('In staging at api.')
})

test('a pull request is a preview, which needs no secret; nor does a fork in any mode', async () => {
  const github = await makeGitHub({ ...FILES, '.env.preview': 'HOST=trial' })
  await runAction(github, github.openPull({}).run)
  expect(await homePage(github.artifacts[0])).toContain('In preview at trial.')
  const fork = github.openPull({}, { author: 'stranger', fork: true })
  expect((await runAction(github, fork.run, { env_mode: 'staging', upload: false })).outcome).toBe('success')
})

test('a declared secret is masked, and stops the upload of a preview that holds it', async () => {
  const github = await makeGitHub(FILES)
  const pull = github.openPull({ 'docs/new.md': `# ${KEY}\n\n[a](${KEY}.md)` })
  const step = await runAction(github, pull.run, { mode: 'preview', env: `KEY=${KEY}` })
  expect(step.outcome).toBe('failure')
  expect(step.masks).toContain(KEY)
  expect(step.errors.join()).toMatch(/secret KEY would be published in .*new\/index.html/)
  expect(github.artifacts).toEqual([])
  expect(step.log + step.summary + theComment(github, pull)).not.toContain(KEY)
})

test.each([
  ['github_token', { github_token: KEY, site_url: 'https://example.com' }],
  ['UNDECLARED', { secret_env: `UNDECLARED=${KEY}` }],
])('the site is searched for %s', async (name, inputs) => {
  const github = await makeGitHub({ 'docs/index.md': '# Home' })
  const step = await runAction(github, github.runs[0], { ...inputs, env: `PUBLIC_A=${btoa(`user:${KEY}`)}` })
  expect(step.errors.join()).toContain(`secret ${name} would be published in _env.js`)
  expect(github.artifacts).toEqual([])
})
