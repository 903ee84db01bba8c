import { setFlagsFromString } from 'node:v8'
import { saveCompileCache } from './compile-cache.js'

interface Flag {
  tuned: string
  original: string
}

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
  for (const { tuned } of flags) setFlagsFromString(tuned)
  isTuned = flags.length > 0

  process.once('beforeExit', () => {
    // Some chunks were loaded after the tuning, and most before it.
    saveCompileCache()
    for (const { original } of flags) setFlagsFromString(original)
    saveCompileCache()
    process.exit() // spares V8 taking its heap apart
  })
}

/** V8 lets a heap grow fourfold between collections, which is quick for a small site and wasteful for a large one. */
export function tuneV8ForLargeHeap(): void {
  if (isTuned) setFlagsFromString('--heap-growing-percent=10')
}

function shortRunFlags(): Flag[] {
  const hasMaglev = Boolean((process.config.variables as Record<string, unknown>).v8_enable_maglev)
  // A build is over before the slowest optimisations pay, and the compiler's threads take their time from ours.
  const compiler = hasMaglev
    ? [off('turbofan'), off('maglev-loop-peeling'), set('invocation-count-for-maglev', 1000, 400)]
    : [off('turbo-inlining')]
  return [
    ...compiler,
    // The grammars have hundreds of patterns, and most run too seldom to be worth compiling well.
    set('regexp-tier-up-ticks', 200, 1),
    off('regexp-peephole-optimization'),
    // Nearly all garbage dies with its page. A small nursery keeps reusing its memory, and one thread can sweep it.
    set('semi-space-growth-factor', 1, 2),
    set('min-semi-space-size', 4, 0),
    off('parallel-scavenge'),
  ]
}

function off(name: string): Flag {
  return { tuned: `--no-${name}`, original: `--${name}` }
}

function set(name: string, tuned: number, original: number): Flag {
  return { tuned: `--${name}=${tuned}`, original: `--${name}=${original}` }
}
