import { expect, test } from 'vitest'
import { BuildCache } from '../../src/pipeline/cache.js'
import { compileDocs, compileRepo, HOME } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

test.each([true, false])('the whole repository as the source skips what git ignores (with git: %s)', async (hasGit) => {
  const repo = makeRepo({
    'README.md': '',
    '.gitignore': 'out/\n*.tmp.md',
    'out/a.md': '',
    'b.tmp.md': '',
    'node_modules/c/README.md': '',
    'docs/d.md': '',
  })
  if (hasGit) repo.commit()
  expect((await compileRepo(repo, { sourceDir: '.' })).urls).toEqual(['/', '/docs/d/'])
})

test('pages that a tool generated into the docs folder are built though git ignores them', async () => {
  const repo = makeRepo({ ...HOME, '.gitignore': 'docs/api', 'docs/api/a.md': '' })
  repo.commit()
  expect((await compileRepo(repo)).urls).toEqual(['/api/a/', '/'])
})

test('problems are relative to the working directory, and the repository is the work tree around it', async () => {
  const repo = makeRepo({ 'pkg/docs/index.md': '![a](../../a.png) [b](gone.md)', 'a.png': '' })
  repo.commit()
  expect((await compileRepo(repo, { cwd: repo.path('pkg') })).problems).toEqual([
    'docs/index.md:1: warning: link to "gone.md" has no target',
  ])
})

test('a source that lies elsewhere is its own repository', async () => {
  const repo = makeRepo({ '../other/docs/index.md': '![a](../a.png)', '../other/a.png': '' })
  expect((await compileRepo(repo, { sourceDir: '../other/docs' })).problems).toEqual([
    expect.stringMatching(/^..\/other\/docs\/index.md:1: warning: image/),
  ])
})

test.each([
  ['doc', 'the source folder "doc" does not exist. Did you mean "docs"?'],
  ['../gone/docs', 'the source folder "../gone/docs" does not exist'],
  ['docs/index.md', 'is a file, not a folder'],
  ['away', 'is a symbolic link that leaves the repository'],
])('the source %s is refused', async (sourceDir, message) => {
  const { problems } = await compileDocs({ ...HOME, '../other/a.md': '', away: { symlink: '../other' } }, { sourceDir })
  expect(problems).toEqual([expect.stringContaining(message)])
})

test.each([
  '_layout.html',
  'config.toml',
  '_data/a.toml',
  '_static/a.txt',
  'public/a.txt',
  'page.md',
  '_part.md',
  'logo.svg',
])('no secret gets in through docs/%s', async (name) => {
  for (const target of ['.env', '.git/config', '../outside.txt']) {
    const repo = makeRepo({
      ...BARE_LAYOUT,
      'docs/index.md': '<!--@include: ./_part.md-->\n\n![a](logo.svg)',
      [target]: 'site_name = "s3cret"',
    })
    repo.write({ [`docs/${name}`]: { symlink: repo.path(target) } })
    const { site, problems } = await compileRepo(repo)
    expect([...problems, ...[...(site?.files ?? [])].map(([, bytes]) => bytes.toString())].join()).not.toContain(
      's3cret',
    )
  }
})

test('a file past the size limit is refused by name', async () => {
  const { problems } = await compileDocs({ 'docs/a.md': Buffer.alloc(10 * 2 ** 20 + 1, 'a') })
  expect(problems).toEqual([expect.stringMatching(/^docs\/a.md:1: error: .*size limit of 10 MB/)])
})

test('a lazy build with a cache sees each save, and repeats the warnings of a file that is unchanged', async () => {
  const repo = makeRepo({ ...BARE_LAYOUT, 'docs/a.md': '---\ndate: soon\n---\n' })
  const cache = new BuildCache()
  for (const title of ['One', 'One', 'Two']) {
    const built = await compileRepo(repo.write({ 'docs/index.md': `---\ntitle: ${title}\n---\n` }), {
      cache,
      lazy: true,
    })
    expect([built.titleOf('/'), built.problems]).toEqual([title, [expect.stringContaining('"soon" is not a date')]])
  }
})

test('a cached page is rendered again when what it includes changes', async () => {
  const repo = makeRepo({ ...BARE_LAYOUT, 'docs/index.md': '<!--@include: ./_a.md-->' })
  const cache = new BuildCache()
  for (const text of [null, 'first', 'second', 'first']) {
    const built = await compileRepo(repo.write({ 'docs/_a.md': text }), { cache })
    expect(/first|second/.exec(built.read('/'))?.[0] ?? null).toBe(text)
  }
})
