import { expect, test } from 'vitest'
import { folderTree } from '../../src/files/folder-tree.js'
import { walkFiles } from '../../src/files/walk.js'
import { Problems } from '../../src/problems/problems.js'
import { makeRepo } from '../support/repo.js'

const treeOf = (files) => folderTree(makeRepo(files).root)

test('links are followed inside the root, and nothing outside it can be reached', () => {
  const tree = treeOf({
    '../secret.md': 'x',
    'a/b.md': 'b',
    in: { symlink: 'a' },
    out: { symlink: '..' },
    'out.md': { symlink: '../secret.md' },
  })
  expect(tree.read('in/b.md').toString()).toBe('b')
  expect(tree.realPath('in/b.md')).toBe('a/b.md')
  for (const path of ['../secret.md', 'out/secret.md', 'out.md', 'a/../../secret.md']) {
    expect(tree.kind(path)).toBeUndefined()
    expect(() => tree.read(path)).toThrow('no such file')
  }
})

test('a walk ends at loops and names broken links', () => {
  const tree = treeOf({
    'docs/a/page.md': '',
    'docs/a/up': { symlink: '../..' },
    'docs/a/to-b': { symlink: '../b' },
    'docs/b/to-a': { symlink: '../a' },
    'docs/self': { symlink: 'self' },
  })
  const problems = new Problems()
  expect(walkFiles(tree, 'docs', problems)).toEqual(['docs/a/page.md', 'docs/b/to-a/page.md'])
  expect(problems.list()).toMatchObject([{ file: 'docs/self' }])
})

test('links that double at every level do not multiply the walk', () => {
  const links = Array.from({ length: 30 }, (_, n) =>
    ['l', 'r'].map((name) => [`d${n}/${name}`, { symlink: `../d${n + 1}` }]),
  )
  const files = walkFiles(treeOf({ ...Object.fromEntries(links.flat()), 'd30/x.md': '' }), 'd0', new Problems())
  expect(files).toHaveLength(20)
})
