import { tuneV8ForShortRuns } from '../threads/v8-flags.js'
import type { Progress } from '../pipeline/options.js'
import type { Outcome } from '../pipeline/site.js'
import { EXIT, type ExitStatus, type Invocation } from './command.js'
import { ProgressLine } from './progress.js'
import { closingLine, printProblems } from './report.js'

/** Runs a build with its progress, its problems and its closing line. */
export async function runBuild(
  { switches }: Invocation,
  build: (onProgress: (progress: Progress) => void) => Promise<Outcome>,
  describe: (pages: string) => string,
): Promise<ExitStatus> {
  tuneV8ForShortRuns()
  const isQuiet = switches.has('quiet')
  const line = new ProgressLine(process.stderr)
  const outcome = await build((progress) => isQuiet || line.update(progress)).finally(() => line.clear())
  printProblems([...(outcome.notes ?? []), ...outcome.problems])
  // The time is the whole process's, which is what the user waited.
  const closing = closingLine(outcome, describe, performance.now())
  if (!outcome.site) console.error(closing)
  else if (!isQuiet) console.log(closing)
  return outcome.site ? EXIT.ok : EXIT.failed
}
