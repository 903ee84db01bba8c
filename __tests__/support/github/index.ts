// A mock server for GitHub on loopback: the API, artifacts, git, Pages, and a runner for the real workflow files.
// It follows GitHub's documentation; it proves nothing about what GitHub does beyond that.
import { mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { answerApi } from './api.js'
import { makeGroups } from './concurrency.js'
import { makeEvents } from './events.js'
import { listen } from './listen.js'
import { answerGit, makeOrigin } from './origin.js'
import { answerSite, sitePath } from './pages.js'
import { startRunner } from './runner.js'
import { makeState, SERVER_URL } from './state.js'
import { runWorkflow } from './workflow.js'

const MAX_ROUNDS = 10

/** `project` is this project's folder. A `sharedRunner` serves one repository at a time, and is left running. */
export async function startGitHub(project, names, sharedRunner) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'docs-action-github-')))
  const runner = sharedRunner ?? (await startRunner(project))
  const github = makeState(names)
  runner.answer = (request) => (request.url.origin === SERVER_URL ? answerGit : answerApi)(github, request)
  const site = await listen((request) => answerSite(github, request))
  const runAll = async (runs) => {
    await Promise.all(runs.map((run) => runWorkflow(github, run)))
    return runs
  }

  Object.assign(github, {
    folder,
    runner,
    actionFolder: runner.actionFolder,
    apiUrl: runner.apiUrl,
    origin: makeOrigin(join(folder, 'origin'), github.repository.full_name),
    /** Other repositories that the token can read, by their full names. */
    publicOrigins: new Map(),
    /** The runs that have not started. */
    queue: [],
    inGroup: makeGroups(),
    siteUrl: () => site.origin + sitePath(github),
    /** Runs the oldest waiting run. */
    runNext: async () => (await runAll(github.queue.splice(0, 1)))[0],
    /** Runs all that wait, side by side, and then those that they start. Returns them all. */
    async runQueue() {
      const runs = []
      for (let round = 0; github.queue.length > 0; round++) {
        if (round === MAX_ROUNDS) throw new Error('The workflows keep starting each other.')
        runs.push(...(await runAll(github.queue.splice(0))))
      }
      return runs
    },
    /** The text of the workflow's comments on a pull request. */
    botComments: ({ number }) =>
      github.comments.filter((each) => each.number === number && each.user.type === 'Bot').map(({ body }) => body),
    stop() {
      if (!sharedRunner) runner.stop()
      site.close()
      rmSync(folder, { recursive: true, force: true })
    },
  })
  return Object.assign(github, makeEvents(github))
}
