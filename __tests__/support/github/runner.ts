// What can outlast a repository: a copy of what a runner would use of this project, its processes, and the API's port.
import { fork, spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { installAction } from './install.js'
import { listen } from './listen.js'

/**
 * With a `sharedCopy` of the action, a step runs in a process that an earlier one is done with, which is far quicker.
 * Those processes end with this one.
 */
export async function startRunner(project, sharedCopy) {
  const copy = sharedCopy ? undefined : installAction(project)
  const api = await listen((request) => runner.answer(request))
  const idle = []

  async function inNewProcess({ main, cwd, env }) {
    const child = spawn(process.execPath, [main], { cwd, env })
    const [stdout, stderr, [status, signal]] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ])
    if (signal) throw new Error(`The action was ended by ${signal}:\n${stdout}${stderr}`)
    return { status, output: stdout + stderr }
  }

  function inReusedProcess(step) {
    const script = join(project, '__tests__/support/github/reused-process.js')
    const child = idle.pop() ?? fork(script, { env: {}, execArgv: [] })
    return new Promise((resolve, reject) => {
      child.removeAllListeners('exit').once('exit', () => reject(new Error('The action crashed.')))
      child.once('message', (result) => resolve(idle.push(child) && result)).send(step)
    })
  }

  const runner = {
    actionFolder: sharedCopy ?? copy.folder,
    apiUrl: api.origin,
    /** Runs `{ main, cwd, env }`, and gives `{ status, output }`. */
    execute: sharedCopy ? inReusedProcess : inNewProcess,
    stop() {
      api.close()
      copy?.remove()
    },
  }
  return runner
}
