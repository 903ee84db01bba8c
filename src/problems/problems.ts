import type { Place, Problem } from './problem.js'

/** A fault in the user's input that stops the work at hand. It is shown as a problem, never with a stack trace. */
export class UserError extends Error {
  readonly problem: Problem

  constructor(message: string, { file, line, fix }: Place & { fix?: string } = {}) {
    super(message)
    this.problem = { severity: 'error', file, line, message, fix }
  }
}

/** The same for two reports of one problem. */
export function keyOf({ file, line, message }: Problem): string {
  return `${file}:${line}:${message}`
}

/** Collects problems, each once, so that the author can fix them all in one pass. */
export class Problems {
  readonly #byText = new Map<string, Problem>()

  add(problem: Problem): void {
    if (!this.has(problem)) this.#byText.set(keyOf(problem), problem)
  }

  has(problem: Problem): boolean {
    return this.#byText.has(keyOf(problem))
  }

  advise({ file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'warning', file, line, message, fix, isAdvice: true })
  }

  warn({ file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'warning', file, line, message, fix })
  }

  error({ file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'error', file, line, message, fix })
  }

  /** Runs `work`, and records a `UserError` that it throws instead of passing it on. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work()
    } catch (error) {
      return this.#record(error)
    }
  }

  attemptAsync<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    return work().catch((error: unknown) => this.#record(error))
  }

  get hasErrors(): boolean {
    return [...this.#byText.values()].some(({ severity }) => severity === 'error')
  }

  /** By file and line. */
  list(): Problem[] {
    return [...this.#byText.values()].sort(({ file: a = '', line: lineA = 0 }, { file: b = '', line: lineB = 0 }) =>
      a === b ? lineA - lineB : a < b ? -1 : 1,
    )
  }

  #record(error: unknown): undefined {
    if (!(error instanceof UserError)) throw error
    this.add(error.problem)
    return undefined
  }
}
