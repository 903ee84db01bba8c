import { setFlagsFromString } from 'node:v8'

/**
 * A build is over before most inlining pays, and on two cores the optimising compiler takes its time from ours.
 * The flag holds for the whole process, so the library leaves it alone.
 */
export function favourShortRuns(): void {
  setFlagsFromString('--no-turbo-inlining')
}
