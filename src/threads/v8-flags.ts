import { setFlagsFromString } from 'node:v8'
import { saveCompileCache } from './compile-cache.js'

/** V8 complains aloud of a flag that it has dropped. */
const NEWEST_TRIED_NODE = 26

let isTuned = false

/**
 * Tunes V8 for one build and then the exit. Flags hold for the whole process, so the library leaves them alone.
 * Only flags that steer later choices are safe here. One that changes how existing code is run can crash the process,
 * as `--no-regexp-tier-up` does.
 */
export function tuneV8ForShortRuns(): void {
  const flags = parseInt(process.versions.node) > NEWEST_TRIED_NODE ? [] : shortRunFlags()
  for (const [tuned] of flags) setFlagsFromString(tuned)
  isTuned = flags.length > 0

  process.once('beforeExit', () => {
    // Some chunks were loaded after the tuning, and most before it.
    saveCompileCache()
    for (const [, original] of flags) setFlagsFromString(original)
    saveCompileCache()
    process.exit() // spares V8 taking its heap apart
  })
}

/** V8 lets a heap grow fourfold between collections, which is quick for a small site and wasteful for a large one. */
export function tuneV8ForLargeHeap(): void {
  if (isTuned) setFlagsFromString('--heap-growing-percent=10')
}

function shortRunFlags(): [tuned: string, original: string][] {
  const hasMaglev = Boolean((process.config.variables as Record<string, unknown>).v8_enable_maglev)
  return [
    // A build is over before the slowest optimisations pay, and the compiler's threads take their time from ours.
    hasMaglev ? ['--no-turbofan', '--turbofan'] : ['--no-turbo-inlining', '--turbo-inlining'],
    // Nearly all garbage dies with its page. A small nursery keeps reusing its memory, and one thread can sweep it.
    ['--semi-space-growth-factor=1', '--semi-space-growth-factor=2'],
    ['--min-semi-space-size=4', '--min-semi-space-size=0'],
    ['--no-parallel-scavenge', '--parallel-scavenge'],
  ]
}
