import { expect, test } from 'vitest'
import { folderTree } from '../../src/files/folder-tree.js'
import { hiding, overlay, unlisting } from '../../src/files/overlay.js'
import { walkFiles } from '../../src/files/walk.js'
import { Problems } from '../../src/problems/problems.js'
import { makeRepo } from '../support/repo.js'

const FILES = {
  'd/a': '0',
  'd/b': '0',
  'd/f/c': '0',
  'd/x/a': '1',
  'd/x/f/e': '1',
  'd/y/a': '2',
  'd/y/g/h': '2',
  out: '0',
}
const makeTree = (more = {}) => folderTree(makeRepo({ ...FILES, ...more }).root)

test('the topmost layer wins, under the name of any of them', () => {
  const tree = overlay(makeTree(), 'd', ['d/x', 'd/y', 'd/missing'])
  expect(['d/a', 'd/x/a', 'd/y/b', 'd/f/e', 'out'].map((path) => `${tree.read(path)} ${tree.realPath(path)}`)).toEqual([
    '2 d/y/a',
    '2 d/y/a',
    '0 d/b',
    '1 d/x/f/e',
    '0 out',
  ])
  expect(tree.kind('d/nothing')).toBeUndefined()
})

test('a walk meets each file once, and no loop', () => {
  const tree = unlisting(overlay(makeTree({ 'd/y/f': { symlink: '../f' } }), 'd', ['d/x', 'd/y']), 'd', ['x', 'y'])
  const problems = new Problems()
  expect(walkFiles(tree, 'd', problems)).toEqual(['d/a', 'd/b', 'd/f/c', 'd/f/e', 'd/g/h'])
  expect([problems.list(), tree.kind('d/x/a')]).toEqual([[], 'file'])
})

test('what is hidden takes all below it along', () => {
  const tree = hiding(makeTree(), (path) => path === 'd/x')
  expect([tree.kind('d/x/f/e'), tree.list('d/x'), tree.list('d').map(({ name }) => name)]).toEqual([
    undefined,
    [],
    ['a', 'b', 'f', 'y'],
  ])
})
