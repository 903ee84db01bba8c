import { mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { hostname } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { UserError } from '../problems/problems.js'

/** The rest of a lock's name says whose it is. So a lock is never half written, and removing a dead one is no race. */
export const LOCK_PREFIX = '.docs-action-lock,'
const WAIT_SECONDS = 60
/** Whether a build on another machine or in another container lives cannot be asked, so its lock expires. */
const FOREIGN_LOCK_SECONDS = 30

/** Waits until no other build writes to a folder, which it creates. Returns the function that ends this build's turn. */
export async function lockFolder(folder: string, waitSeconds = WAIT_SECONDS): Promise<() => void> {
  const owner = [thisHost(), process.pid, startTimeOf(process.pid) ?? '', Math.random().toString(36).slice(2)]
  const own = LOCK_PREFIX + owner.join(',')
  const unlock = (): void => rmSync(join(folder, own), { force: true })

  for (const deadline = Date.now() + waitSeconds * 1000; ; await setTimeout(20 + Math.random() * 80)) {
    mkdirSync(folder, { recursive: true })
    writeFileSync(join(folder, own), '')
    const others = readdirSync(folder).filter((name) => name.startsWith(LOCK_PREFIX) && name !== own)
    const live = others.find((name) => isLive(folder, name))
    if (live === undefined) {
      for (const name of others) rmSync(join(folder, name), { force: true })
      return unlock
    }
    // Two builds that arrive together both step back, for different times.
    unlock()
    if (Date.now() < deadline) continue
    throw new UserError(`another build is writing to "${folder}"`, {
      fix: `Wait for it to end. If there is none, delete "${live}" in that folder.`,
    })
  }
}

function isLive(folder: string, name: string): boolean {
  const [host, pid, startTime] = name.slice(LOCK_PREFIX.length).split(',')
  if (host !== thisHost()) {
    const made = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? 0
    return Math.abs(Date.now() - made) < FOREIGN_LOCK_SECONDS * 1000
  }
  if (startTime) return startTimeOf(Number(pid)) === startTime
  try {
    return process.kill(Number(pid), 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}

function thisHost(): string {
  return hostname()
    .replace(/[^\w.-]/g, '')
    .slice(0, 64)
}

/** On Linux, this tells a running process from a later one with its id, and from one that was killed but not reaped. */
function startTimeOf(pid: number): string | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'latin1')
      .replace(/^.*\) /s, '')
      .split(' ')
    return fields[0] === 'Z' ? undefined : fields[19]
  } catch {
    return undefined
  }
}
