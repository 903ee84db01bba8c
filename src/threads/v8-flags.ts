import { setFlagsFromString } from 'node:v8'

/** Tunes V8 for one build and then the exit. Flags hold for the whole process, so the library leaves them alone. */
export function favourShortRuns(): void {
  // A build is over before most inlining pays, and on two cores the optimising compiler takes its time from ours.
  setFlagsFromString('--no-turbo-inlining')
  // Left alone, the heap of a large build grows to several times what it holds.
  setFlagsFromString('--heap-growing-percent=40')
}
