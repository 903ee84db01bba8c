import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildSync } from 'esbuild'
import { expect, test } from 'vitest'
import { SiteFiles } from '../../src/files/site-files.js'
import { writeSite } from '../../src/outputs/write.js'
import { makeRepo, PROJECT } from '../support/repo.js'

// Writes a site, and dies after so many changes to the disk; in the middle of the last, if that writes a file.
const WRITER = `
import fs from 'node:fs'
import { syncBuiltinESMExports } from 'node:module'
import { SiteFiles } from './files/site-files.js'
import { writeSite } from './outputs/write.js'
let left = Number(process.argv[3])
for (const name of ['writeFileSync', 'renameSync', 'mkdirSync', 'unlinkSync', 'rmdirSync']) {
  const real = fs[name]
  fs[name] = (path, second) => {
    const result = real(path, --left === 0 && name === 'writeFileSync' ? second.slice(0, 2) : second)
    if (left === 0) process.kill(process.pid, 'SIGKILL')
    return result
  }
}
syncBuiltinESMExports()
const site = new SiteFiles()
for (const path of ['index.html', 'new/index.html', 'swap/index.html']) site.set(path, 'killed')
await writeSite(site, process.argv[2], '')`

function write(folder, ...paths) {
  const site = new SiteFiles()
  for (const path of paths) site.set(path, 'whole')
  return writeSite(site, folder, '')
}

test.each([
  ['first build', []],
  ['rebuild', ['index.html', 'old/deep/index.html', 'swap']],
])(
  'the next build repairs a %s that is killed at any point',
  async (_, before) => {
    const repo = makeRepo()
    const stdin = { contents: WRITER, resolveDir: join(PROJECT, 'src') }
    buildSync({ stdin, bundle: true, platform: 'node', format: 'esm', outfile: repo.path('writer.mjs') })
    let step = 1
    for (; ; step++) {
      const folder = repo.path(`web${step}`)
      if (before.length > 0) await write(folder, ...before)
      const { signal, status } = spawnSync(process.execPath, [repo.path('writer.mjs'), folder, step], { env: {} })
      await write(folder, 'index.html')
      expect(readdirSync(folder).sort(), `after step ${step}`).toEqual(['.docs-action.json', 'index.html'])
      expect(repo.read(`web${step}/index.html`)).toBe('whole')
      if (signal === null) expect(status).toBe(0)
      if (signal === null) break
    }
    expect(step).toBeGreaterThan(10)
  },
  120_000,
)
