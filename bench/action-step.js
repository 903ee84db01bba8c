import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runActionStep } from '../__tests__/support/github/action-step.js'
import { WORKFLOW_FILE } from '../__tests__/support/github/events.js'
import { startGitHub } from '../__tests__/support/github/index.js'
import { startJob } from '../__tests__/support/github/job.js'
import { median, race } from './measure.js'

const PERMISSIONS = { actions: 'write', contents: 'read', pages: 'read', 'pull-requests': 'write' }

/**
 * The median seconds of the action's step on a pull request, with its artifact and comment, and of the site's build
 * alone. They run in turn.
 * `change` gets one page's path and text, and returns the pull request's files.
 */
export async function timeActionSteps(site, rounds, mode, change) {
  const { folder } = site
  const pages = readdirSync(join(folder, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'))
  const github = await startGitHub(process.cwd())
  try {
    const files = pages.map((file) => [`docs/${file}`, readFileSync(join(folder, 'docs', file), 'utf8')])
    github.push({ ...Object.fromEntries(files), [WORKFLOW_FILE]: readFileSync('src/theme/starter/workflow.yml') })
    const [steps, builds] = [[], []]
    for (let round = 0; round < rounds; round++) {
      builds.push(race([site], 1)[0].seconds)
      const { run } = github.openPull(change(...files[round]))
      const job = startJob(github, run, PERMISSIONS)
      github.origin.checkOut(job.workspace, run.sha, 0)
      const start = performance.now()
      const { outcome, log } = await runActionStep(github, job, github.actionFolder, { mode })
      if (outcome !== 'success') throw new Error(`The action failed:\n${log}`)
      steps.push((performance.now() - start) / 1000)
    }
    return [median(steps), median(builds)]
  } finally {
    github.stop()
  }
}
