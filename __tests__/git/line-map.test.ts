import { expect, test } from 'vitest'
import { lineMapTo } from '../../src/git/line-map.js'
import { makeRepo } from '../support/repo.js'

const lines = (letters) => `${[...letters].join('\n')}\n`
const EDITS = [
  ['abcd', 'abcd'],
  ['abcd', 'XYabcd'],
  ['abcdef', 'aXcdYZf'],
  ['abcdef', 'cf'],
  ['abcd', 'abXcdY'],
  ['', 'XY'],
]

test('finds each line that the other commit has, and no other', () => {
  const filesOf = (side) =>
    Object.fromEntries(EDITS.map((edit, at) => [`[${at}].md`, edit[side] ? lines(edit[side]) : null]))
  const repo = makeRepo(filesOf(0))
  const other = repo.commit()
  repo.write(filesOf(1)).commit()
  const lineIn = lineMapTo(repo.root, other)
  for (const [at, [before, after]] of EDITS.entries()) {
    const expected = [...after].map((letter) => before.indexOf(letter) + 1 || undefined)
    expect([...after].map((_, index) => lineIn(`[${at}].md`, index + 1))).toEqual(expected)
  }
  expect(lineMapTo(repo.root, '0'.repeat(40))('[0].md', 1)).toBeUndefined()
})
