import { spawnSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { requireCommand } from './contenders.js'

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .map((file) => statSync(join(folder, file)))
    .filter((stats) => stats.isFile())

/** One whole process, with no output left from before. GNU time reports the peak memory. */
function runCold({ folder, command }) {
  const [out, report] = [join(folder, 'out'), join(folder, 'memory.txt')]
  rmSync(out, { recursive: true, force: true })
  const start = performance.now()
  const { status, stderr } = spawnSync('time', ['-f', '%M', '-o', report, ...command], {
    cwd: folder,
    encoding: 'utf8',
  })
  const seconds = (performance.now() - start) / 1000
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${stderr}`)
  const output = existsSync(out) ? filesIn(out).reduce((sum, { size }) => sum + size, 0) / 1e6 : 0
  return { seconds, memory: (Number(readFileSync(report, 'utf8')) * 1024) / 1e6, output }
}

/** Runs the contenders in turn, so that all meet the same noise, and gives each one's medians. */
export function race(contenders, rounds) {
  requireCommand('time', '--version')
  const runs = Array.from({ length: rounds }, () => contenders.map(runCold))
  const medianOf = (index, figure) => median(runs.map((round) => round[index][figure]))
  return contenders.map((_, index) =>
    Object.fromEntries(['seconds', 'memory', 'output'].map((figure) => [figure, medianOf(index, figure)])),
  )
}
