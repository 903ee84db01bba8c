import { didYouMean } from '../problems/nearest.js'
import type { Place } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'
import { Exhausted } from './limits.js'

/** Gives a `UserError` that has no place yet this one. Any other error stays as it is. */
export function placed(error: unknown, place: Place): unknown {
  if (!(error instanceof UserError) || error.problem.file !== undefined) return error
  const Fault = error instanceof Exhausted ? Exhausted : UserError
  return new Fault(error.problem.message, { ...place, fix: error.problem.fix })
}

/** A piece of the user's source, quoted and short enough for a message. */
export function excerpt(text: string): string {
  return `"${text.length > 60 ? `${text.slice(0, 60)}…` : text}"`
}

/** For names that a template gives. Comparing two very long ones would take quadratic time. */
export function suggest(name: string, candidates: Iterable<string>): string | undefined {
  return name.length > 100 ? undefined : didYouMean(name, candidates)
}

export function countLineBreaks(text: string): number {
  let count = 0
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++
  return count
}
