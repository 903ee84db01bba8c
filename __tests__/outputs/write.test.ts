import { statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { build } from '../../src/index.js'
import { HOME, page } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

const repoOf = (files) => makeRepo({ ...BARE_LAYOUT, ...HOME, ...files })
const buildIn = (repo, options) => build({ cwd: repo.root, ...options })
const snapshot = (repo, folder = '_site') =>
  repo.list(folder).map((file) => [file, statSync(repo.path(`${folder}/${file}`), { bigint: true }).mtimeNs])

test('a rebuild with nothing changed rewrites no file', async () => {
  const repo = repoOf({ 'docs/a.md': 'a' })
  await buildIn(repo)
  const before = snapshot(repo)
  await buildIn(repo)
  expect(snapshot(repo)).toEqual(before)
})

test('a rebuild removes what it wrote, with its empty folders, and nothing else', async () => {
  const repo = repoOf({ 'docs/a/b.md': '', 'docs/c.md': '' })
  await buildIn(repo)
  await buildIn(repo.write({ 'docs/a': null, 'docs/c.md': null, '_site/c/mine.txt': 'mine' }))
  expect([repo.exists('_site/a'), repo.list('_site/c')]).toEqual([false, ['mine.txt']])
})

test('a file can become a folder, and back', async () => {
  const repo = repoOf({ 'docs/public/x': 'file' })
  await buildIn(repo)
  await buildIn(repo.write({ 'docs/public/x': null, 'docs/x.md': 'page' }))
  expect(repo.read('_site/x/index.html')).toContain('page')
  await buildIn(repo.write({ 'docs/x.md': null, 'docs/public/x': 'file' }))
  expect(repo.read('_site/x')).toBe('file')
})

test.each([
  ['an error in a page', { 'docs/a.md': page('layout: nope') }, {}],
  ['a warning under strict', { 'docs/a.md': '[x](gone.md)' }, { strict: true }],
  ['a name that is too long for the disk', { 'docs/a.md': page(`url: ${'x'.repeat(300)}`) }, {}],
])('%s leaves the last good site', async (_, files, options) => {
  const repo = repoOf({})
  await buildIn(repo)
  const before = snapshot(repo)
  await expect(buildIn(repo.write({ 'docs/index.md': 'changed', ...files }), options)).rejects.toMatchObject({
    name: 'BuildError',
  })
  expect(snapshot(repo)).toEqual(before)
})

test('neither a forged manifest nor a symbolic link reaches outside the output', async () => {
  const files = ['../keep/a.txt', 'link/a.txt', '.git/HEAD']
  const repo = repoOf({
    'keep/a.txt': 'x',
    '_site/.git/HEAD': 'x',
    '_site/link': { symlink: '../keep' },
    '_site/.docs-action.json': JSON.stringify({ version: 1, basePath: '', files }),
  })
  await buildIn(repo)
  await expect(buildIn(repo.write({ 'docs/link.md': '' }))).rejects.toThrow('holds "link"')
  expect([repo.list('keep'), repo.exists('_site/.git/HEAD')]).toEqual([['a.txt'], true])
})

test('a folder that is no site is not overwritten', async () => {
  const repo = repoOf({ 'notes/index.md': 'mine' })
  await expect(buildIn(repo, { outputDir: 'notes' })).rejects.toThrow('holds "index.md"')
  expect(repo.list('notes')).toEqual(['index.md'])
})

test.each(['docs', '.', 'docs/../docs/', 'alias'])('the output folder %s is refused', async (outputDir) => {
  await expect(buildIn(repoOf({ alias: { symlink: 'docs' } }), { outputDir })).rejects.toThrow(
    /(is|contains) the source folder/,
  )
})

test('no built site inside the source is read as content', async () => {
  const repo = repoOf({})
  await buildIn(repo, { outputDir: 'docs/out' })
  for (const outputDir of ['docs/out', '_site', 'docs/public', 'docs/public'])
    expect((await buildIn(repo, { outputDir })).pageCount).toBe(1)
  expect(repo.exists('docs/public/public')).toBe(false)
})

test('a large file is copied whole, and again when one byte of it changes', async () => {
  const video = Buffer.alloc(2.5 * 2 ** 20, 'abcdefg')
  const repo = repoOf({})
  for (const last of ['x', 'y']) {
    await buildIn(repo.write({ 'docs/public/a.mp4': video + last }))
    expect(repo.read('_site/a.mp4') === video + last).toBe(true)
  }
})

test.each(['.git', '.git/hooks', 'alias'])('nothing is written to %s', async (outputDir) => {
  const repo = repoOf({ '.git/HEAD': 'x', alias: { symlink: '.git' } })
  await expect(buildIn(repo, { outputDir })).rejects.toThrow('is in .git')
  expect(repo.list('.git')).toEqual(['HEAD'])
})
