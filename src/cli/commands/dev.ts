import type { Outcome } from '../../pipeline/site.js'
import { formatProblem, type Note, type Problem } from '../../problems/problem.js'
import { describeHosts } from '../../server/choose-site.js'
import { startDev } from '../../server/dev/dev.js'
import type { Build } from '../../server/dev/live-site.js'
import { EXIT, type ExitStatus, type Invocation } from '../command.js'
import { listenOptions } from '../listen-options.js'
import { closingLine, printProblems } from '../report.js'
import { siteOptions } from '../site-options.js'

export async function run(invocation: Invocation): Promise<ExitStatus> {
  const options = await siteOptions(invocation, invocation.args[0])
  // A problem is printed when it appears, not again after every save.
  let printed = new Set<string>()
  const printNew = (problems: (Problem | Note)[]): boolean => {
    const fresh = problems.filter((problem) => !printed.has(formatProblem(problem)))
    for (const problem of fresh) printed.add(formatProblem(problem))
    printProblems(fresh)
    return fresh.length > 0
  }
  const report = ({ isPrecaution }: Build, outcome: Outcome, milliseconds: number): void => {
    const all = [...(outcome.notes ?? []), ...outcome.problems]
    const hasNews = printNew(all)
    printed = new Set(all.map(formatProblem))
    if ((outcome.site && !isPrecaution) || hasNews)
      console.log(closingLine(outcome, (pages) => `Built ${pages}`, milliseconds))
  }

  const { url, domains, isBuilt } = await startDev(options, listenOptions(invocation), {
    onBuild: report,
    onProblem: (problem) => printNew([problem]),
  })
  const state = isBuilt ? `Serving ${options.sourceDir}` : `Waiting for a fix. Once ${options.sourceDir} builds, it is`
  console.log([`${state} at ${url}`, ...describeHosts(domains, url)].join('\n'))
  return EXIT.ok
}
