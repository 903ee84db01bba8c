import type { Problem } from './problem.js'
import { counted } from './wording.js'

/** Of the problems that share a cause, only the first is kept. It says on how many pages there are more. */
export function summarise(problems: Problem[]): Problem[] {
  const filesByCause = new Map<string, Set<string | undefined>>()
  const kept = problems.filter(({ cause, file }) => {
    if (cause === undefined) return true
    const files = filesByCause.get(cause)?.add(file)
    if (!files) filesByCause.set(cause, new Set([file]))
    return !files
  })
  return kept.map(({ cause, ...problem }) => {
    const more = cause === undefined ? 0 : (filesByCause.get(cause)?.size ?? 1) - 1
    if (more === 0) return problem
    return { ...problem, message: `${problem.message} (here and on ${counted(more, 'more page')})` }
  })
}
