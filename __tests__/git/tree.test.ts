import * as fs from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { folderTree } from '../../src/files/folder-tree.js'
import { gitTree } from '../../src/git/tree.js'
import { UserError } from '../../src/problems/problems.js'
import { makeRepo, openRepo } from '../support/repo.js'

/** Counts the runs of git from now on, those that git starts itself included. */
function logGitRuns(repo) {
  const trace = join(repo.root, '../trace')
  vi.stubEnv('GIT_TRACE', trace)
  onTestFinished(() => vi.unstubAllEnvs())
  return (command = '') => fs.readFileSync(trace, 'utf8').split(`built-in: git ${command}`).length - 1
}

const manyPages = (text) =>
  Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`docs/${n % 60}/part/${n}.md`, `${text} ${n}`]))

test('reads the files of a ref, whatever the working tree holds', () => {
  const odd = 'docs/ünï "quoted"\ttab\nline.md'
  const bytes = Buffer.from([0, 10, 255, 10])
  const repo = makeRepo({ 'docs/a.md': 'old', 'docs/empty.md': '', [odd]: 'odd', 'docs/b.png': bytes })
  repo.commit()
  repo.git('tag', '-a', 'v1', '-m', 'v1')
  repo.write({ 'docs/a.md': 'new', 'docs/c.md': 'new' }).commit()
  const index = fs.readFileSync(repo.path('.git/index'))

  const tree = gitTree(repo.root, 'v1')
  expect(tree.list('docs').map(({ name }) => name)).toEqual(['a.md', 'b.png', 'empty.md', odd.slice(5)])
  expect(['docs/a.md', 'docs/empty.md', odd].map((file) => String(tree.read(file)))).toEqual(['old', '', 'odd'])
  expect(tree.read('docs/b.png')).toEqual(bytes)
  expect(tree.size('docs/b.png')).toBe(4)
  expect(() => tree.read('docs/c.md')).toThrow(UserError)
  expect(fs.readFileSync(repo.path('.git/index'))).toEqual(index)
  expect(repo.read('docs/a.md')).toBe('new')
})

test('reads a file that is too large to be read ahead', () => {
  const repo = makeRepo({ 'a.bin': Buffer.alloc(2_000_000, 7), 'b.bin': 'small' })
  const tree = gitTree(repo.root, repo.commit())
  expect(String(tree.read('b.bin'))).toBe('small')
  expect(tree.read('a.bin').equals(Buffer.alloc(2_000_000, 7))).toBe(true)
})

test('follows symbolic links as the folder on disk does', () => {
  const repo = makeRepo({
    'README.md': 'readme',
    'deep/er/file.md': 'deep',
    'deep/beside.md': 'beside',
    'docs/index.md': { symlink: '../README.md' },
    'docs/chain.md': { symlink: './index.md' },
    'docs/folder': { symlink: '../deep/er/' },
    'docs/up.md': { symlink: 'folder/../beside.md' },
    'docs/root': { symlink: '..' },
    'docs/loop': { symlink: 'loop' },
    'docs/broken.md': { symlink: 'nothing.md' },
    'docs/outside.md': { symlink: '../../secret.md' },
    'docs/through-file': { symlink: '../README.md/..' },
    '../secret.md': 'secret',
  })
  repo.write({ 'docs/absolute.md': { symlink: repo.path('../secret.md') } })
  const [atRef, onDisk] = [gitTree(repo.root, repo.commit()), folderTree(repo.root)]
  const survey = (tree) => [
    tree.list('docs').map(({ name, kind }) => [name, kind, tree.realPath(`docs/${name}`)]),
    ['docs/folder/file.md', 'docs/root/docs/chain.md', 'docs/up.md'].map((file) => String(tree.read(file))),
    ['', '..', '../secret.md', 'docs/outside.md', 'docs/folder', 'Docs'].map((path) => tree.kind(path)),
  ]
  expect(survey(atRef)).toEqual(survey(onDisk))
  expect(survey(atRef)[1]).toEqual(['deep', 'readme', 'beside'])
})

test('reads a checked-out submodule at the commit that the ref names', () => {
  const repo = makeRepo({ 'docs/index.md': 'home' })
  const module = openRepo(repo.path('docs/api')).write({ 'a.md': 'old' })
  module.commit()
  const commit = repo.commit()
  module.write({ 'a.md': 'new' }).commit()
  expect(String(gitTree(repo.root, commit).read('docs/api/a.md'))).toBe('old')
  repo.write({ 'docs/api': null })
  expect(gitTree(repo.root, commit).list('docs/api')).toEqual([])
})

describe('a ref that is none', () => {
  test.each(['nosuch', '--output=written', 'main..main', '^main', 'main:a.md', ''])('"%s" is named', (ref) => {
    const repo = makeRepo({ 'a.md': 'a' })
    repo.commit()
    expect(() => gitTree(repo.root, ref)).toThrow(new UserError(`git has no branch, tag or commit "${ref}"`).message)
    expect(repo.exists('written')).toBe(false)
  })

  test('needs a repository', () => {
    expect(() => gitTree(makeRepo().root, 'main')).toThrow('without git')
  })
})

test('runs git a few times for many pages', () => {
  const repo = makeRepo(manyPages('page'))
  repo.commit()
  const runs = logGitRuns(repo)
  const tree = gitTree(repo.root, 'main')
  for (const [file, text] of Object.entries(manyPages('page'))) expect(String(tree.read(file))).toBe(text)
  expect(runs()).toBeLessThan(20)
})

describe('in a partial clone', () => {
  function partialClone() {
    const origin = makeRepo(manyPages('old'))
    origin.commit()
    origin.write(manyPages('new')).commit()
    origin.git('config', 'uploadpack.allowFilter', 'true')
    origin.git('clone', '--filter=blob:none', pathToFileURL(origin.root).href, '../clone')
    return { origin, clone: openRepo(origin.path('../clone')) }
  }

  test('fetches what is absent in batches', () => {
    const { clone } = partialClone()
    const runs = logGitRuns(clone)
    const tree = gitTree(clone.root, 'HEAD~1')
    for (const [file, text] of Object.entries(manyPages('old'))) expect(String(tree.read(file))).toBe(text)
    expect(runs('fetch')).toBeLessThan(8)
  })

  test('says what it cannot read when the remote is gone', () => {
    const { origin, clone } = partialClone()
    origin.write({ '.git': null })
    const runs = logGitRuns(clone)
    expect(() => gitTree(clone.root, 'HEAD~1').read('docs/0/part/0.md')).toThrow('cannot read "docs/0/part/0.md"')
    expect(runs('fetch')).toBe(1)
  })
})
