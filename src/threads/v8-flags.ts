import { setFlagsFromString } from 'node:v8'

/** V8 complains aloud of a flag that it has dropped. */
const NEWEST_TRIED_NODE = 26

let isTuned = false

/**
 * Tunes V8 for one build and then the exit. Flags hold for the whole process, so the library leaves them alone.
 * Only flags that steer later choices are safe here. One that changes how existing code is run can crash the process,
 * as `--no-regexp-tier-up` does.
 */
export function tuneV8ForShortRuns(): void {
  // Once nothing is left to do, this spares V8 taking its heap apart.
  process.once('beforeExit', () => process.exit())
  if (parseInt(process.versions.node) > NEWEST_TRIED_NODE) return
  const hasMaglev = Boolean((process.config.variables as Record<string, unknown>).v8_enable_maglev)
  const flags = [
    // A build is over before the slowest optimisations pay, and the compiler's threads take their time from ours.
    hasMaglev ? '--no-turbofan' : '--no-turbo-inlining',
    // Nearly all garbage dies with its page. A small nursery keeps reusing its memory, and one thread can sweep it.
    '--semi-space-growth-factor=1',
    '--min-semi-space-size=4',
    '--no-parallel-scavenge',
  ]
  for (const flag of flags) setFlagsFromString(flag)
  isTuned = true
}

/** V8 lets a heap grow fourfold between collections, which is quick for a small site and wasteful for a large one. */
export function tuneV8ForLargeHeap(): void {
  if (isTuned) setFlagsFromString('--heap-growing-percent=10')
}
