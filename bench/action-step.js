import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runActionStep } from '../__tests__/support/github/action-step.js'
import { WORKFLOW_FILE } from '../__tests__/support/github/events.js'
import { startGitHub } from '../__tests__/support/github/index.js'
import { startJob } from '../__tests__/support/github/job.js'

const PERMISSIONS = { actions: 'write', contents: 'read', pages: 'read', 'pull-requests': 'write' }

/**
 * The seconds that the action's step takes on a pull request, with its artifact and comment.
 * `change` gets one page's path and text, and returns the pull request's files.
 */
export async function timeActionSteps(folder, rounds, mode, change) {
  const pages = readdirSync(join(folder, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'))
  const github = await startGitHub(process.cwd())
  try {
    const files = pages.map((file) => [`docs/${file}`, readFileSync(join(folder, 'docs', file), 'utf8')])
    github.push({ ...Object.fromEntries(files), [WORKFLOW_FILE]: readFileSync('src/theme/starter/workflow.yml') })
    const times = []
    for (let round = 0; round < rounds; round++) {
      const { run } = github.openPull(change(...files[round]))
      const job = startJob(github, run, PERMISSIONS)
      github.origin.checkOut(job.workspace, run.sha, 0)
      const start = performance.now()
      const { outcome, log } = await runActionStep(github, job, github.actionFolder, { mode })
      if (outcome !== 'success') throw new Error(`The action failed:\n${log}`)
      times.push((performance.now() - start) / 1000)
    }
    return times
  } finally {
    github.stop()
  }
}
