import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parse } from 'yaml'
import { interpolateAll } from '../support/github/expressions.js'
import { unpack } from '../support/github/pages.js'
import { DOCS, makeGitHub, makeHostingGitHub, runAction, visit } from '../support/github/testing.js'
import { PROJECT } from '../support/repo.js'

const BRANDS = {
  ...DOCS,
  'docs/config.toml': '[sites.nyc]\nhostname = "nyc.example"\n[sites.atl]\nhostname = "atl.example"\n',
  'docs/_sites/atl/index.md': 'atl-home',
}

test("the manual's workflow builds each site in a job of its own", async () => {
  const manual = readFileSync(join(PROJECT, 'docs/03-publishing/06-domains.md'), 'utf8')
  const { list, build } = parse(/^```yaml\n(name:[^]*?)^```/m.exec(manual)[1]).jobs
  const ours = ({ steps }) => steps.find(({ uses }) => uses?.startsWith('OWNER/docs-action@'))
  const github = await makeGitHub(BRANDS)
  const [run] = github.runs

  const first = await runAction(github, run, ours(list).with, { permissions: { contents: 'read' } })
  expect([first.outcome, first.warnings]).toEqual(['success', []])
  expect(first.log).toContain('Using the default site, "nyc" (nyc.example)')
  const outputs = interpolateAll(list.outputs, { steps: { [ours(list).id]: first } })
  expect(build.strategy.matrix).toEqual({ site: '${{ fromJSON(needs.list.outputs.sites) }}' })

  for (const site of JSON.parse(outputs.sites)) {
    const inputs = interpolateAll(ours(build).with, { matrix: { site } })
    const step = await runAction(github, run, inputs, { permissions: { contents: 'read' } })
    expect([step.outcome, step.outputs.base_path, step.log]).toEqual([
      'success',
      '',
      expect.not.stringContaining('Using the default site'),
    ])
  }
  const built = github.artifacts.map(async (artifact) => [artifact.name, `${(await unpack(artifact)).get('CNAME')}`])
  expect(await Promise.all(built)).toEqual([
    ['site-nyc', 'nyc.example\n'],
    ['site-atl', 'atl.example\n'],
  ])
})

test('the reusable workflow publishes and previews the site that it is given', async () => {
  const github = await makeHostingGitHub({ with: { site: 'atl' } }, BRANDS)
  github.pages.hasCustomDomain = true
  const pull = github.openPull({ 'docs/_sites/atl/index.md': 'atl-changed' })
  const runs = await github.runQueue()
  expect(await visit(github, '')).toContain('atl-home')
  expect(await visit(github, `pr-preview/pr-${pull.number}/`)).toContain('atl-changed')
  // The mock server's Pages is on loopback, which is not the site's hostname.
  expect(runs.at(-1).log).toMatch(/warning: The site "atl" is built for https:\/\/atl.example\/.*custom domain/)
})

test('a shallow checkout gets the tags and branches that it needs, and no others', async () => {
  const github = await makeGitHub()
  for (const tag of ['v1.0.0', 'v1.1.0', 'v1.1.1', 'v2.0.0-rc.1', 'lts']) {
    github.push({ 'docs/index.md': `at-${tag}` })
    github.origin.git(...(tag === 'lts' ? ['branch', tag] : ['tag', '-a', '-m', 'release', tag]), 'main')
  }
  const config = 'version_tags = "v*"\nversion_limit = 1\n[[versions]]\ntitle = "LTS"\nref = "lts"\n'
  github.push({ 'docs/index.md': 'today', 'docs/config.toml': config })

  const step = await runAction(github, github.runs.at(-1))
  const files = await unpack(github.artifacts[0])
  expect([step.outcome, step.warnings]).toEqual(['success', []])
  expect(`${files.get('v1.1/index.html')}${files.get('lts/index.html')}`).toMatch(/at-v1\.1\.1[^]*at-lts/)
  expect(execFileSync('git', ['tag'], { cwd: step.job.workspace, encoding: 'utf8' })).toBe('v1.1.1\n')

  const refused = await runAction(
    github,
    github.runs.at(-1),
    { upload: false, strict: true },
    { permissions: { pages: 'read' } },
  )
  expect(refused.outcome).toBe('success')
  expect(refused.warnings[0]).toContain('Could not fetch the old versions')
})
