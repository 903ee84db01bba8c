import { expect, test } from 'vitest'
import { makeGitHub } from './testing.js'

test('the mock server refuses a whole review for one line outside the diff, as GitHub does', async () => {
  const lines = Array.from({ length: 20 }, (_, n) => `line ${n + 1}\n`).join('')
  const github = await makeGitHub({ 'a.md': lines })
  const pull = github.openPull({ 'a.md': lines.replace('line 10', 'ten') })
  github.tokens.set('writer', { login: 'writer', permissions: { 'pull-requests': 'write' } })
  const post = async (numbers, fields = {}) => {
    const comments = numbers.map((line) => ({ path: 'a.md', line, side: 'RIGHT', body: 'x' }))
    const response = await fetch(`${github.apiUrl}/repos/acme/widget/pulls/1/reviews`, {
      method: 'POST',
      headers: { authorization: 'token writer' },
      body: JSON.stringify({ event: 'COMMENT', body: 'x', commit_id: pull.head.sha, comments, ...fields }),
    })
    return response.status
  }
  expect([await post([10, 14]), await post([10], { commit_id: pull.run.sha }), github.reviews]).toEqual([422, 422, []])
  expect([await post([10, 13]), github.reviews.length]).toEqual([200, 1])
})
