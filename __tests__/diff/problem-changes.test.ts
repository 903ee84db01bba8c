import { expect, test } from 'vitest'
import { problemChanges } from '../../src/diff/problem-changes.js'
import { summarise } from '../../src/problems/summarise.js'

const findings = (files) =>
  summarise([...files].map((file) => ({ file, message: 'there is no icon', cause: 'icon' }))).map((problem) => ({
    problem,
    file: problem.file,
  }))

test.each([
  ['abc', 'bc', 0],
  ['abc', 'c', 0],
  ['ab', 'abc', 1],
  ['a', 'b', 1],
])('a warning of the pages %s that is now of %s makes %i new problems', (before, after, count) => {
  expect(problemChanges(findings(before), findings(after)).introduced).toHaveLength(count)
})
