import { existsSync, readFileSync, statfsSync } from 'node:fs'
import fc from 'fast-check'

// Property-based tests repeat exactly. SEED=<number> explores other inputs.
fc.configureGlobal({ seed: Number(process.env.SEED ?? 1) })

// Builds in this process must not take the runner's repository for the one under test.
delete process.env.GITHUB_REPOSITORY
delete process.env.GITHUB_SERVER_URL

// The tests make and remove thousands of folders, which is quicker in memory.
if (!process.env.TMPDIR && canUseSharedMemory()) process.env.TMPDIR = '/dev/shm'

/** A container's is often small, or forbids running programs from it. */
function canUseSharedMemory() {
  if (!existsSync('/proc/mounts')) return false
  const options = readFileSync('/proc/mounts', 'utf8')
    .match(/(?<= \/dev\/shm tmpfs )\S+/g)
    ?.at(-1)
  if (!options?.startsWith('rw') || options.includes('noexec')) return false
  const { bavail, bsize } = statfsSync('/dev/shm')
  return bavail * bsize > 2 ** 31
}
