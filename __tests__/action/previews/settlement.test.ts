import { expect, test } from 'vitest'
import { settle } from '../../../src/action/previews/settlement.js'

// "state commit": what the publish placed, and what the comment says. Then the pull request's commit now.
test.each([
  ['live A', 'pending A', 'A', 'live'],
  ['live A', undefined, 'A', 'live'],
  ['live A', 'pending A', 'B', 'live'],
  ['live A', 'pending B', 'B', undefined],
  ['live A', 'broken B', 'B', undefined],
  ['unverified A', 'pending A', 'A', 'unverified'],
  ['unverified A', 'live A', 'A', undefined],
  ['expired A', 'live A', 'A', 'expired'],
  ['expired A', undefined, 'A', undefined],
  ['failed A', 'pending A', 'A', 'failed'],
  ['unapproved A', undefined, 'A', 'unapproved'],
  ['unapproved A', undefined, undefined, undefined],
  ['failed A', 'live B', 'B', 'failed'],
  ['outdated B', 'live A', 'B', 'outdated'],
  ['outdated B', 'pending B', 'B', undefined],
  ['outdated B', 'broken B', 'B', undefined],
  ['outdated B', 'unchanged B', 'B', undefined],
  ['outdated B', 'live B', 'B', 'expired'],
  ['removed A', 'live A', undefined, 'removed'],
  ['removed A', 'pending A', 'A', undefined],
  ['removed A', undefined, undefined, undefined],
])('placed %s, said %s, now at %s: says %s', (placed, said, head, expected) => {
  const read = (text) => text && { state: text.split(' ')[0], commit: text.split(' ')[1] }
  const { state, commit } = read(placed)
  expect(settle({ pull: 1, commit, status: { state } }, read(said), head)?.status?.state).toBe(expected)
})

test('a comment that is left as it is still loses its link to a preview that went down', () => {
  const said = { state: 'broken', commit: 'B', served: { commit: 'A', digest: 'a' } }
  expect(settle({ pull: 1, commit: 'B', status: { state: 'outdated' } }, said, 'B')).toStrictEqual({
    served: undefined,
  })
})
