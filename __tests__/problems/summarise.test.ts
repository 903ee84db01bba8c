import { expect, test } from 'vitest'
import { formatProblem } from '../../src/problems/problem.js'
import { Problems } from '../../src/problems/problems.js'
import { summarise } from '../../src/problems/summarise.js'

test('one cause on many pages is one warning with a count', () => {
  const problems = new Problems()
  for (const file of ['c.md', 'a.md', 'b.md']) problems.warnOnce('chart', { file, line: 2 }, 'no chart')
  problems.warnOnce('chart', { file: 'a.md', line: 9 }, 'no chart')
  problems.warnOnce('map', { file: 'b.md' }, 'no map')
  expect(summarise(problems.list()).map(formatProblem)).toEqual([
    'a.md:2: warning: no chart (here and on 2 more pages)',
    'b.md:1: warning: no map',
  ])
})
