import * as fs from 'node:fs'
import { expect, test } from 'vitest'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

test('check --fix prints each change, reports what is left, and keeps links and modes', () => {
  const repo = makeRepo({
    ...BARE_LAYOUT,
    'README.md': '[a](docs/instal.md)\n[b](docs/cli.md)\n',
    'docs/index.md': { symlink: '../README.md' },
    'docs/install.md': '',
    'docs/api.md': '',
  })
  fs.chmodSync(repo.path('README.md'), 0o600)
  const { status, stdout, stderr } = repo.run(['check', '--fix', '--strict'])
  expect(stdout).toBe('README.md:1: fixed: "docs/instal.md" is now "docs/install.md"\n')
  expect(stderr).toMatch(/^README.md:2: warning: link to "docs\/cli.md" has no target\nFailed under --strict with 1 w/)
  expect([status, repo.read('README.md')]).toEqual([1, '[a](docs/install.md)\n[b](docs/cli.md)\n'])
  expect(fs.lstatSync(repo.path('docs/index.md')).isSymbolicLink()).toBe(true)
  expect(fs.statSync(repo.path('README.md')).mode & 0o777).toBe(0o600)
})
