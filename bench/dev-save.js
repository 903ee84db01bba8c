import { spawn } from 'node:child_process'
import { appendFileSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { setTimeout as sleep } from 'node:timers/promises'
import { CLI } from './contenders.js'

const PAGE = 'area-2/topic-5/page-500'

/** For each of some saves of one page under `dev`, the seconds until the server answers with the new text. */
export async function timeSaves(folder, saves) {
  const server = spawn(process.execPath, [CLI, 'dev', 'docs', '--port', '0'], {
    cwd: folder,
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  try {
    let url
    for await (const line of createInterface(server.stdout)) if ((url = /http\S+/.exec(line)?.[0])) break
    server.stdout.resume()
    const read = async () => (await fetch(new URL(`${PAGE}/`, url))).text()
    await read()

    const times = []
    for (let save = 0; save < saves; save++) {
      await sleep(500)
      const start = performance.now()
      appendFileSync(join(folder, `docs/${PAGE}.md`), `\nsaved${save}x\n`)
      while (!(await read()).includes(`saved${save}x`)) {
        if (performance.now() - start > 30_000) throw new Error('dev never served the saved page.')
        await sleep(5)
      }
      times.push((performance.now() - start) / 1000)
    }
    return times
  } finally {
    server.kill()
  }
}
