import { mkdirSync } from 'node:fs'
import { expect, test } from 'vitest'
import { compileRepo, HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

const CONFIG = { 'docs/config.toml': 'repo_url = "https://github.com/acme/widget"' }
const LAYOUT = { 'docs/_layout.html': '<a href="{{ .EditURL }}"></a>{{ .Content }}' }
const declare = (path, url = '../sdk.git') => `[submodule "${path}"]\n\tpath = ${path}\n\turl = ${url}\n`

test('a submodule that is not checked out is reported if the site uses it, in whatever way', async () => {
  const paths = ['docs/sdk', 'lib/image', 'lib/included', 'lib/symlinked', 'lib/linked', 'lib/unused']
  const repo = makeRepo({
    ...CONFIG,
    ...LAYOUT,
    '.gitmodules': paths.map((path) => declare(path)).join(''),
    'docs/index.md': '[a](../lib/linked/a.c) ![b](../lib/image/b.png)\n\n{{#include ../lib/included/c.md}}',
    'docs/more': { symlink: '../lib/symlinked/docs' },
  })
  for (const path of [...paths, 'docs/empty']) mkdirSync(repo.path(path), { recursive: true })
  const { problems, addresses } = await compileRepo(repo)
  expect(problems.filter((line) => line.includes('submodule')).map((line) => line.split(':')[0])).toEqual(
    paths.slice(0, 4),
  )
  expect(addresses('/')[1]).toBe('https://github.com/acme/sdk/blob/HEAD/a.c')
})

test("edit links and file links lead to a submodule's own repository", async () => {
  const repo = makeRepo({
    ...HOME,
    ...CONFIG,
    ...LAYOUT,
    '.gitmodules': `${declare('docs/sdk')}\tbranch = dev\n${declare('lib', 'git@github.com:other/lib.git')}`,
    'docs/sdk/a.md': '[a](../../lib/a.c) [b](../../lib)',
    'lib/a.c': '',
  })
  expect((await compileRepo(repo)).addresses('/sdk/a/')).toEqual([
    'https://github.com/acme/sdk/edit/dev/a.md',
    'https://github.com/other/lib/blob/HEAD/a.c',
    'https://github.com/other/lib',
  ])
})
