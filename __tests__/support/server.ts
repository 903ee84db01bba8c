import { spawn } from 'node:child_process'
import { request } from 'node:http'
import { onTestFinished } from 'vitest'
import { CLI } from './repo.js'

/** Runs a command that serves, on a free port, until the test ends or the function given to `onEnd` is called. */
export async function startServer(repo, args, env = {}, onEnd = onTestFinished) {
  const child = spawn(process.execPath, [CLI, ...args, '--port', '0'], {
    cwd: repo.root,
    env: { PATH: process.env.PATH, HOME: repo.root, ...env },
  })
  onEnd(() => void child.kill())
  let log = ''
  const url = await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text) => {
        log += text
        const address = /^(?:Serving|Waiting) .* at (http\S+)\n/m.exec(log)?.[1]
        if (address) resolve(address)
      })
    }
    child.on('close', () => reject(new Error(`the server stopped:\n${log}`)))
  })
  const { hostname, port } = new URL(url)

  /** Sends the path as it is written, which `fetch` would tidy. */
  const get = (path, options = {}) =>
    new Promise((resolve, reject) => {
      request({ hostname, port, path, agent: false, ...options }, async (response) => {
        const text = Buffer.concat(await response.toArray()).toString()
        resolve({ status: response.statusCode, headers: response.headers, text })
      })
        .on('error', reject)
        .end()
    })
  return { url, port, get, log: () => log }
}
