import type { Note, Place, Problem } from './problem.js'
import { firstFew, plural } from './wording.js'

/** A fault in the user's input that stops the work at hand. It is shown as a problem, never with a stack trace. */
export class UserError extends Error {
  readonly problem: Problem

  constructor(message: string, { file, line, fix }: Place & { fix?: string } = {}) {
    super(message)
    this.problem = { severity: 'error', file, line, message, fix }
  }
}

const NAMED_SITES = 3

/** The same for two reports of one problem. */
function keyOf({ file, line, message }: Problem | Note): string {
  return `${file}:${line}:${message}`
}

function byPlace({ file: a = '', line: lineA = 0 }: Place, { file: b = '', line: lineB = 0 }: Place): number {
  return a === b ? lineA - lineB : a < b ? -1 : 1
}

/** Collects problems, each once, so that the author can fix them all in one pass. */
export class Problems {
  readonly #byText = new Map<string, Problem>()
  readonly #notes = new Map<string, Note>()
  readonly #bySite = new Map<string, Problems>()

  add(problem: Problem): void {
    if (!this.#byText.has(keyOf(problem))) this.#byText.set(keyOf(problem), problem)
  }

  /** A part of this list, for one of several sites. A problem that only some of them have is listed with their keys. */
  ofSite(key: string): Problems {
    if (!this.#bySite.has(key)) this.#bySite.set(key, new Problems())
    return this.#bySite.get(key) as Problems
  }

  advise({ file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'warning', file, line, message, fix, isAdvice: true })
  }

  warn({ file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'warning', file, line, message, fix })
  }

  /** For a fault that many pages may share: all with one `cause` become one warning with a count. */
  warnOnce(cause: string, { file, line }: Place, message: string, fix?: string): void {
    this.add({ severity: 'warning', file, line, message, fix, cause })
  }

  deadLink(
    { file, line, written }: Place & { written: string },
    message: string,
    fix?: string,
    correction?: string,
  ): void {
    this.add({ severity: 'warning', file, line, message, fix, deadLink: { written, correction } })
  }

  note({ file, line }: Place, message: string, fix?: string): void {
    const note: Note = { severity: 'note', file, line, message, fix }
    this.#notes.set(keyOf(note), note)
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

  /** For work that the build can do without: what it throws, or reports to the list that it gets, is only a warning. */
  attemptOrWarn<Result>(work: (problems: Problems) => Result): Result | undefined {
    const own = new Problems()
    const result = own.attempt(() => work(own))
    for (const problem of own.list()) this.add({ ...problem, severity: 'warning' })
    return result
  }

  attemptAsync<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
    return work().catch((error: unknown) => this.#record(error))
  }

  get hasErrors(): boolean {
    return this.#all().some(({ severity }) => severity === 'error')
  }

  /** By file and line. */
  list(): Problem[] {
    return this.#all().sort(byPlace)
  }

  notes(): Note[] {
    const all = [this, ...this.#bySite.values()].flatMap((problems) => [...problems.#notes])
    return [...new Map(all).values()].sort(byPlace)
  }

  #all(): Problem[] {
    const shared = new Map<string, { problem: Problem; sites: string[] }>()
    for (const [site, problems] of this.#bySite) {
      for (const [key, problem] of problems.#byText) {
        if (!this.#byText.has(key) && !shared.get(key)?.sites.push(site)) shared.set(key, { problem, sites: [site] })
      }
    }
    const named = [...shared.values()].map(({ problem, sites }) =>
      sites.length === this.#bySite.size
        ? problem
        : {
            ...problem,
            message: `${problem.message} (${plural(sites.length, 'site')} ${firstFew(sites, NAMED_SITES)})`,
            // The link works on the other sites, so no correction is certain.
            ...(problem.deadLink && { deadLink: { written: problem.deadLink.written } }),
          },
    )
    return [...this.#byText.values(), ...named]
  }

  #record(error: unknown): undefined {
    if (!(error instanceof UserError)) throw error
    this.add(error.problem)
    return undefined
  }
}
