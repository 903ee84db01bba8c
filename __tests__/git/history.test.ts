import { expect, test } from 'vitest'
import { readHistory } from '../../src/git/history.js'
import { makeRepo } from '../support/repo.js'

const daysIn = async (root) =>
  Object.fromEntries([...(await readHistory(root, ['docs'])).updated].map(([file, { day }]) => [file, day]))

function repoWithHistory() {
  const repo = makeRepo({ 'docs/a.md': 'a', 'docs/b.md': 'b', 'docs/c.md': 'c' })
  repo.commit('2020-01-01T23:30:00-08:00')
  repo.write({ 'docs/b.md': 'b again' }).commit('2021-01-01T12:00:00Z')
  repo.write({ 'docs/c.md': null, 'docs/d\n.md': 'c' }).commit('2022-01-01T12:00:00Z')
  repo.write({ 'docs/e.md': 'e' }).commit('2023-01-01T12:00:00Z')
  return repo
}

test('a file is as old as its last change, which a plain rename is not', async () => {
  expect(await daysIn(repoWithHistory().root)).toEqual({
    'docs/a.md': '2020-01-01',
    'docs/b.md': '2021-01-01',
    'docs/d\n.md': '2020-01-01',
    'docs/e.md': '2023-01-01',
  })
})

test('a shallow clone gives only the dates that it knows', async () => {
  const repo = repoWithHistory()
  repo.git('clone', '--depth', '2', `file://${repo.root}`, 'shallow')
  expect(await daysIn(repo.path('shallow'))).toEqual({ 'docs/e.md': '2023-01-01' })
})

test('a repository with no commits has no history', async () => {
  const repo = makeRepo({ 'docs/a.md': '' })
  repo.git('init')
  expect(await daysIn(repo.root)).toEqual({})
})
