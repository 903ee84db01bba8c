import { randomUUID } from 'node:crypto'
import { isDeepStrictEqual } from 'node:util'
import { compileSite } from '../../pipeline/build.js'
import { type CompileOptions, type Outcome, type Site, UNPUBLISHED } from '../../pipeline/site.js'
import { envFileNames } from '../../env/sources.js'
import { repositoryPath, type Checkout } from '../../git/checkout.js'
import type { Problem } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { likelyInputs } from './likely-inputs.js'
import { Watcher } from './watcher.js'

export interface Build {
  /** Differs for every build of every server, so that a browser can tell that it is behind. */
  id: string
  /** The last site that built, which is an older one if `problems` has errors. */
  site?: Site
  problems: Problem[]
  /** No change was seen: it ran only in case one came before its folder was watched. */
  isPrecaution?: boolean
}

export interface LiveSiteEvents {
  onBuild: (build: Build, outcome: Outcome, milliseconds: number) => void
  onProblem: (problem: Problem) => void
}

/** One save is several events. */
const SETTLE_MS = 10
/** Browsers get their page before the watches are brought up to date. */
const REWATCH_MS = 100
/** One page is several requests. */
const RETRY_MS = 1000

/** A site in memory that follows its files. */
export class LiveSite {
  readonly #options: CompileOptions & { mode: string }
  readonly #events: LiveSiteEvents
  readonly #checkout: Checkout
  readonly #watcher: Watcher
  #latest: Promise<Build> = Promise.resolve({ id: '', problems: [] })
  #isQueued = false
  #hasChanged = true
  #failedAt = Infinity
  #rewatch: NodeJS.Timeout | undefined

  constructor(options: CompileOptions, checkout: Checkout, events: LiveSiteEvents) {
    this.#options = { ...options, ...UNPUBLISHED, mode: options.mode ?? 'development', drafts: true }
    this.#events = events
    this.#checkout = checkout
    this.#watcher = new Watcher(checkout.root, {
      onChange: () => {
        this.#hasChanged = true
        this.#queue()
      },
      onLimit: () => events.onProblem(OUT_OF_WATCHES),
    })
  }

  start(): Promise<Build> {
    this.#watch(undefined, { problems: [] })
    this.#queue()
    return this.#latest
  }

  /** Waits for a build that is due, so that no answer is older than the last save. */
  current(): Promise<Build> {
    if (performance.now() - this.#failedAt > RETRY_MS) this.#retry()
    return this.#latest
  }

  /** The cause of a failure may pass unseen: it may lie outside the repository, or with the system. */
  #retry(): void {
    this.#failedAt = Infinity
    this.#latest = this.#latest.then(async (previous) => {
      const { problems } = await compile(this.#options)
      if (!isDeepStrictEqual(problems, previous.problems)) return this.#build(previous)
      this.#failedAt = performance.now()
      return previous
    })
  }

  #queue(): void {
    if (this.#isQueued) return
    this.#isQueued = true
    this.#latest = this.#latest.then(async (previous) => {
      await new Promise((done) => setTimeout(done, SETTLE_MS))
      this.#isQueued = false
      return this.#build(previous)
    })
  }

  async #build(previous: Build): Promise<Build> {
    const start = performance.now()
    const isPrecaution = !this.#hasChanged
    this.#hasChanged = false
    const outcome = await compile(this.#options)
    this.#failedAt = outcome.site ? Infinity : performance.now()
    const build = { id: randomUUID(), site: outcome.site ?? previous.site, problems: outcome.problems, isPrecaution }
    this.#events.onBuild(build, outcome, performance.now() - start)
    clearTimeout(this.#rewatch)
    this.#rewatch = setTimeout(
      () => this.#watch(build.site, outcome.site ? undefined : outcome) && this.#queue(),
      REWATCH_MS,
    )
    return build
  }

  /** A failed build may have stopped early, so the files of its problems and the source folder are watched too. */
  #watch(site: Site | undefined, failure: Outcome | undefined): boolean {
    const named = [
      this.#options.config,
      ...envFileNames(this.#options.mode),
      ...(failure?.problems ?? []).map(({ file }) => file),
    ]
    const guessed = [
      ...named.flatMap((file) => repositoryPath(this.#checkout, file) ?? []),
      ...(failure ? [...(failure.inputs ?? []), ...likelyInputs(this.#checkout)] : []),
    ]
    return this.#watcher.watch(() => [...(site?.inputs() ?? []), ...guessed])
  }
}

const OUT_OF_WATCHES: Problem = {
  severity: 'warning',
  message: 'the system cannot watch any more folders, so some changes will be missed',
  fix: 'On Linux, raise fs.inotify.max_user_watches.',
}

async function compile(options: CompileOptions): Promise<Outcome> {
  try {
    return await compileSite(options)
  } catch (error) {
    return { problems: [problemOf(error)] }
  }
}

/** Whatever went wrong, the server lives on and shows it. */
export function problemOf(error: unknown): Problem {
  return error instanceof UserError ? error.problem : { severity: 'error', message: String(error) }
}
