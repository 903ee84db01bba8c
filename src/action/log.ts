import * as core from '@actions/core'
import { describeProblem, formatProblem, type Note, type Problem } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'

/** Prints one line. The runner obeys `::` at the start of a line and `##[` anywhere in it, so both are broken up. */
export function log(line: string): void {
  core.info(
    line
      .replace(/[\r\n]/g, ' ')
      .replace(/^([\s\x85]*):(?=:)/, '$1: ')
      .replaceAll('##[', '## ['),
  )
}

/** A problem as whole sentences. */
export function explain(problem: Problem): string {
  const text = describeProblem(problem)
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}${problem.fix ? '' : '.'}`
}

export function warn(problem: Problem): void {
  core.warning(explain(problem))
}

/** GitHub shows no more than this many annotations of a level for a step. */
export const MAX_ANNOTATIONS = 10

export function reportNotes(notes: Note[]): void {
  for (const note of notes) log(formatProblem(note))
  for (const note of notes.slice(0, MAX_ANNOTATIONS))
    core.notice(describeProblem(note), { file: note.file, startLine: note.line })
}

/** For work that the build can do without: a `UserError` becomes a warning. */
export async function orWarn<Result>(work: Promise<Result>): Promise<Result | undefined> {
  try {
    return await work
  } catch (error) {
    warn(problemOf(error))
    return undefined
  }
}

/** The problem that an error stands for. Any other error is a bug, and is thrown again. */
export function problemOf(error: unknown): Problem {
  if (error instanceof UserError) return error.problem
  throw error
}

export function fail(error: unknown): void {
  if (error instanceof UserError) return core.setFailed(explain(error.problem))
  if (error instanceof Error) core.debug(error.stack ?? '')
  core.setFailed(`docs-action stopped unexpectedly: ${String(error)}. Re-run with debug logging to see where.`)
}
