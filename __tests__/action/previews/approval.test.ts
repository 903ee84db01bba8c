import { expect, test } from 'vitest'
import { previewCommand } from '../../../src/action/previews/approval.js'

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
