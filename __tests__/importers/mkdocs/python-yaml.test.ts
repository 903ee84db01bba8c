import { expect, test } from 'vitest'
import { folderTree } from '../../../src/files/folder-tree.js'
import { readInheriting } from '../../../src/importers/mkdocs/python-yaml.js'
import { Problems } from '../../../src/problems/problems.js'
import { makeRepo } from '../../support/repo.js'

const variables = () => ({ values: { SET: 'yes', EMPTY: '' }, secrets: ['TOKEN'] })
const read = (files) =>
  readInheriting('a.yml', { tree: folderTree(makeRepo(files).root), problems: new Problems(), variables })

test.each([
  ['a: !ENV SET', 'yes'],
  ['a: !ENV TOKEN', null],
  ['a: !ENV [EMPTY, SET, other]', 'yes'],
  ['a: !ENV [TOKEN, false]', false],
  ['b: &b !ENV [TOKEN, 1]\na: *b', 1],
  ['a: !!python/name:os.system', { python: 'os.system' }],
  ['a: !!python/object/apply:x.y\n  kwds: { case: lower }', { python: 'x.y', kwds: { case: 'lower' } }],
  ['a: !relative $config_dir/b', '$config_dir/b'],
  ['a: 1\na: 2', 2],
  ['a: 2.0', '2.0'],
])('%j', (text, value) => expect(read({ 'a.yml': text }).data.a).toEqual(value))

test('INHERIT merges tables, replaces lists, and knows where each value stands', () => {
  const { data, placeOf } = read({
    'a.yml': 'INHERIT: up/b.yml\nt:\n  list: [1]',
    'up/b.yml': 't:\n  list: [2, 3]\n  key: 4',
  })
  expect(data.t).toEqual({ list: [1], key: 4 })
  expect([placeOf(['t', 'list', 0]), placeOf(['t', 'key'])]).toEqual([
    { file: 'a.yml', line: 3 },
    { file: 'up/b.yml', line: 3 },
  ])
})

test.each([
  ['INHERIT: a.yml', /is circular/],
  ['INHERIT: ../outside.yml', /does not exist/],
  ['- a', /no settings/],
])('%j is refused', (text, message) => expect(() => read({ 'a.yml': text })).toThrow(message))
