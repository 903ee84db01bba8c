import * as fs from 'node:fs'
import { expect, test } from 'vitest'
import { changedFiles } from '../../src/git/changes.js'
import { makeRepo } from '../support/repo.js'

const sorted = (files) => [...files].sort()

test('lists what was committed, staged, edited, deleted or never added since the ref, from any folder', () => {
  const names = ['same', 'committed', 'staged', 'edited', 'deleted', 'docs/renamed']
  const repo = makeRepo({ ...Object.fromEntries(names.map((name) => [name, name])), '.gitignore': 'ignored' })
  const base = repo.commit()
  repo.write({ committed: 'new', 'docs/renamed': null, 'docs/new name': 'docs/renamed' }).commit()
  repo.write({ staged: 'new' }).git('add', 'staged')
  repo.write({ edited: 'new', deleted: null, 'new/"é"\n.md': 'new', ignored: 'new' })
  expect(sorted(changedFiles(repo.root, base))).toEqual(
    sorted(['committed', 'deleted', 'docs/new name', 'docs/renamed', 'edited', 'new/"é"\n.md', 'staged']),
  )
})

test('a file that was only touched, reverted or converted by git is the same, and the index stays as it is', () => {
  const files = { '"touched"\n': 'a', reverted: 'a', 'crlf.md': 'a\nb\n', '.gitattributes': '*.md text eol=crlf' }
  const repo = makeRepo(files)
  const base = repo.commit()
  repo.write({ reverted: 'b' }).commit()
  repo.write({ ...files, 'crlf.md': 'a\r\nb\r\n' })
  fs.utimesSync(repo.path('"touched"\n'), 1, 1)
  const index = fs.readFileSync(repo.path('.git/index'))
  expect(changedFiles(repo.root, base)).toEqual(new Set())
  expect(fs.readFileSync(repo.path('.git/index'))).toEqual(index)
})

test('knows nothing without the ref or without git', () => {
  const repo = makeRepo({ a: 'a' })
  expect(changedFiles(repo.root, 'main')).toBeUndefined()
  repo.commit()
  expect(changedFiles(repo.root, 'nosuch')).toBeUndefined()
  expect(changedFiles(repo.root, '--cached')).toBeUndefined()
})
