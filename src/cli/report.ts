import type { Outcome } from '../pipeline/site.js'
import { formatProblem, printable, type Note, type Problem } from '../problems/problem.js'
import { counted } from '../problems/wording.js'

const COLOURS = { error: 31, warning: 33, note: 36 }
const MOST_SUBMODULES = 3

export function printProblems(problems: (Problem | Note)[]): void {
  const hasColours = process.stderr.isTTY && process.stderr.hasColors()
  const lines = withSubmodulesAsOne(problems).map((problem) => {
    const [line, label] = [formatProblem(problem), ` ${problem.severity}:`]
    return hasColours ? line.replace(label, `\x1b[1;${COLOURS[problem.severity]}m${label}\x1b[0m`) : line
  })
  if (lines.length > 0) process.stderr.write(`${lines.join('\n')}\n`)
}

/** One command checks them all out, and a repository may have a hundred. */
function withSubmodulesAsOne(problems: (Problem | Note)[]): (Problem | Note)[] {
  const [first, ...rest] = problems.filter((one) => 'unfetched' in one && one.unfetched?.kind === 'submodule')
  if (!first || rest.length < MOST_SUBMODULES) return problems
  const message = `${first.message}; the same goes for ${counted(rest.length, 'more submodule')}`
  return problems.flatMap((one) => (one === first ? { ...first, message } : rest.includes(one) ? [] : one))
}

/** `Built 12 pages into _site with 1 warning in 0.31 s`. `describe` words the success, given `12 pages`. */
export function closingLine({ site, problems }: Outcome, describe: (pages: string) => string, ms: number): string {
  const errors = problems.filter(({ severity }) => severity === 'error').length
  const warnings = counted(problems.length - errors, 'warning')
  const time = `${(ms / 1000).toFixed(2)} s`
  const imported = site?.imported ? `, importing ${printable(site.imported.file)} (${site.imported.generator})` : ''
  if (site) return `${describe(counted(site.pageCount, 'page'))} with ${warnings} in ${time}${imported}`
  if (errors === 0) return `Failed under --strict with ${warnings} in ${time}`
  return `Failed with ${counted(errors, 'error')} and ${warnings} in ${time}`
}
