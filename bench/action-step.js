import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { runActionStep } from '../__tests__/support/github/action-step.js'
import { startGitHub } from '../__tests__/support/github/index.js'
import { startJob } from '../__tests__/support/github/job.js'

/** The seconds that the action's step takes on a pull request: the build, the artifact and the comment. */
export async function timeActionSteps(folder, rounds) {
  const pages = readdirSync(join(folder, 'docs'), { recursive: true }).filter((file) => file.endsWith('.md'))
  const github = await startGitHub(process.cwd())
  try {
    github.push(
      Object.fromEntries(pages.map((file) => [`docs/${file}`, readFileSync(join(folder, 'docs', file), 'utf8')])),
    )
    const times = []
    for (let round = 0; round < rounds; round++) {
      const { run } = github.openPull({ 'docs/new.md': `# Round ${round}\n` })
      const job = startJob(github, run, { contents: 'read', pages: 'read', 'pull-requests': 'write' })
      github.origin.checkOut(job.workspace, run.sha)
      const start = performance.now()
      const { outcome, log } = await runActionStep(github, job, github.actionFolder)
      if (outcome !== 'success') throw new Error(`The action failed:\n${log}`)
      times.push((performance.now() - start) / 1000)
    }
    return times
  } finally {
    github.stop()
  }
}
