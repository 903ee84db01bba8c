import { expect, test } from 'vitest'
import { formatProblem } from '../../src/problems/problem.js'
import { Problems, UserError } from '../../src/problems/problems.js'

test('a problem is one line, whatever its text holds', () => {
  const problem = { severity: 'warning', file: 'a\n::error::b.md', line: 2, message: 'bad \x1b[2J', fix: 'Mend it.' }
  expect(formatProblem(problem)).toBe('a\\x0a::error::b.md:2: warning: bad \\x1b[2J. Mend it.')
})

test('problems are listed once, by file and line', () => {
  const problems = new Problems()
  for (const [file, line] of [
    ['b', 1],
    ['a', 10],
    ['a', 2],
    ['b', 1],
  ])
    problems.warn({ file, line }, 'x')
  expect(problems.list().map(({ file, line }) => `${file}${line}`)).toEqual(['a2', 'a10', 'b1'])
  expect(problems.hasErrors).toBe(false)
})

test("attempt records a user's fault and passes a bug on", () => {
  const problems = new Problems()
  problems.attempt(() => {
    throw new UserError('theirs')
  })
  expect(problems.hasErrors).toBe(true)
  expect(() =>
    problems.attempt(() => {
      throw new TypeError('ours')
    }),
  ).toThrow('ours')
})
