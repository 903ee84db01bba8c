import { expect, onTestFinished, test, vi } from 'vitest'
import { printProblems } from '../../src/cli/report.js'

test.each([
  [3, 3, 'm0:1: warning: absent'],
  [9, 1, 'the same goes for 8 more submodules'],
])('%i absent submodules take %i lines', (count, lines, text) => {
  const write = vi.spyOn(process.stderr, 'write').mockReturnValue(true)
  onTestFinished(() => write.mockRestore())
  const absent = Array.from({ length: count }, (_, at) => `m${at}`).map((path) => ({
    severity: 'warning',
    file: path,
    message: 'absent',
    unfetched: { kind: 'submodule', path },
  }))
  printProblems([...absent, { severity: 'warning', file: 'a.md', message: 'other' }])
  const printed = write.mock.calls[0][0].trim().split('\n')
  expect([printed.length - 1, printed[0], printed.at(-1)]).toEqual([
    lines,
    expect.stringContaining(text),
    expect.stringContaining('other'),
  ])
})
