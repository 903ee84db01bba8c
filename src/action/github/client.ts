import { setTimeout as sleep } from 'node:timers/promises'
import { getOctokit } from '@actions/github'
import { UserError } from '../../problems/problems.js'
import { log } from '../log.js'
import type { Run } from '../run.js'

export type Octokit = ReturnType<typeof getOctokit>

interface ApiCall {
  /** Completes "could not …". */
  what: string
  /** The line under `permissions:` that allows it, if it takes one. */
  needs?: string
}

/** What Octokit throws. It gives a network failure the status 500. */
interface Failure {
  status: number
  message: string
  response?: { headers: Record<string, string | undefined> }
}

const ATTEMPTS = 4
const LONGEST_WAIT_SECONDS = 60
const REQUEST_TIMEOUT_MS = 30_000
/** After this many tasks in a row have used up their attempts, GitHub is down, and waiting only holds the queue. */
const OUTAGE = 3

export class ApiError extends UserError {
  constructor(
    readonly status: number,
    message: string,
    fix?: string,
    /** An outage or a rate limit, which says nothing about the request. */
    readonly isTransient = false,
  ) {
    super(message, { fix })
  }
}

/** GitHub's REST API, with retries, and with errors that name the fix. */
export class GitHub {
  readonly repo: { owner: string; repo: string }
  /** How many requests this step has made. The hourly limit is shared by all of a repository's workflows. */
  requests = 0
  readonly #octokit?: Octokit
  #givenUp = 0

  constructor(
    readonly token: string | undefined,
    readonly run: Run,
  ) {
    this.repo = { owner: run.owner, repo: run.repo }
    this.#octokit = token === undefined ? undefined : getOctokit(token)
    this.#octokit?.hook.before('request', (options) => {
      this.requests++
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) }
    })
  }

  /** `work` starts over when it fails with a transient error, so it must be safe to repeat. */
  async call<Result>(task: ApiCall, work: (octokit: Octokit) => Promise<Result>): Promise<Result> {
    if (!this.#octokit) throw new ApiError(401, `could not ${task.what}`, 'The input "github_token" is empty.')
    for (let attempt = 1; ; attempt++) {
      try {
        const result = await work(this.#octokit)
        this.#givenUp = 0
        return result
      } catch (error) {
        if (!isFailure(error)) throw error
        const seconds = secondsToWait(error, attempt)
        if (seconds > LONGEST_WAIT_SECONDS || this.#givenUp >= OUTAGE) throw this.#explain(task, error)
        if (attempt === ATTEMPTS) {
          this.#givenUp++
          throw this.#explain(task, error)
        }
        log(`Could not ${task.what} (${error.status}). Trying again in ${seconds} s.`)
        await sleep(seconds * 1000)
      }
    }
  }

  /** Like `call`, but undefined if GitHub answers 404. */
  async callUnlessMissing<Result>(
    task: ApiCall,
    work: (octokit: Octokit) => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await this.call(task, work)
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) return undefined
      throw error
    }
  }

  #explain(task: ApiCall, failure: Failure): ApiError {
    const answer = failure.message.replace(/ - https?:\S+$/, '').slice(0, 200)
    return new ApiError(
      failure.status,
      `could not ${task.what} (${failure.status}: ${answer})`,
      this.#fix(task, failure),
      failure.status >= 500 || isRateLimit(failure),
    )
  }

  #fix({ needs }: ApiCall, failure: Failure): string | undefined {
    if (isRateLimit(failure)) return "The token's rate limit is used up. Re-run the job once it has reset."
    if (failure.status >= 500) return 'GitHub is having trouble. Re-run the job later.'
    if (failure.status === 401) return 'Check the input "github_token".'
    if (needs === undefined || ![403, 404].includes(failure.status)) return undefined
    if (this.run.event === 'pull_request' && this.run.pull?.isFork && needs.endsWith('write')) {
      return `That needs "${needs}", and a pull request from a fork gets a read-only token. See the job summary instead.`
    }
    return `Add "${needs}" under "permissions:" in ${this.run.workflowFile}.`
  }
}

function isFailure(error: unknown): error is Failure {
  return error instanceof Error && error.name === 'HttpError'
}

function isRateLimit({ status, message, response }: Failure): boolean {
  const headers = response?.headers ?? {}
  const saysSo = 'retry-after' in headers || headers['x-ratelimit-remaining'] === '0' || /rate limit/i.test(message)
  return status === 429 || (status === 403 && saysSo)
}

/** Infinity where waiting cannot help. */
function secondsToWait(failure: Failure, attempt: number): number {
  if (failure.status < 500 && !isRateLimit(failure)) return Infinity
  const headers = failure.response?.headers ?? {}
  const asked = Number(headers['retry-after'])
  if (asked >= 0) return asked
  if (!isRateLimit(failure)) return 2 ** (attempt - 1)
  const untilReset = Math.ceil(Number(headers['x-ratelimit-reset']) - Date.now() / 1000)
  return headers['x-ratelimit-remaining'] === '0' ? Math.max(1, untilReset || 1) : LONGEST_WAIT_SECONDS
}
