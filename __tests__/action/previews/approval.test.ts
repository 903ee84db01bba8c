import { expect, test } from 'vitest'
import { previewCommand } from '../../../src/action/previews/approval.js'
import { makeGitHub, runAction } from '../../support/github/testing.js'

test.each([
  ['/preview abc123', 'abc123'],
  ['/Preview  ABC123 looks safe\r\nthanks', 'abc123'],
  ['/preview', ''],
  ['/preview\nabc123', ''],
  ['/previews abc123', undefined],
  ['> /preview abc123', undefined],
  ['Do not type\n/preview abc123', undefined],
])('%j asks for %j', (body, commit) => {
  expect(previewCommand(body)).toBe(commit)
})

test('a command from someone whom GitHub cannot find is ignored, and fails nothing', async () => {
  const github = await makeGitHub()
  github.faults.push({ request: /permission/, status: 404 })
  const pull = github.openPull({}, { fork: true })
  const step = await runAction(github, github.comment(pull, 'gone', `/preview ${pull.head.sha}`), { mode: 'request' })
  expect(step).toMatchObject({ outcome: 'success', log: expect.stringContaining('no write access') })
})
