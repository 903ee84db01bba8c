import { spawnSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { PROJECT } from '../support/repo.js'

test('the demo plays a pull request until it is live, and ends by itself without a terminal', () => {
  const options = { cwd: PROJECT, encoding: 'utf8', timeout: 100_000 }
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['scripts/run-with-mock-server.js', 'scripts/demo/play.ts'],
    options,
  )
  expect(status, stderr).toBe(0)
  expect(stdout).toMatch(/guide\/upgrading\/index\.html[^]*on its way[^]*is live[^]*pr-preview\/pr-1\/ \(answers 200\)/)
  expect(stdout).toMatch(/```suggestion\n.*\[install\]\(01-install\.md\)/)
})
