import type { GitHub } from './client.js'
import { getOwnRun, listOwnRuns } from './runs.js'

const EVENT = 'pull_request'

/** Tells the runs that this workflow made for a pull request from all others, which can upload any artifact too. */
export class OwnRuns {
  readonly #github: GitHub
  readonly #known = new Map<number, boolean>()

  /** `trusted` are runs that were checked before. */
  constructor(github: GitHub, trusted: number[] = []) {
    this.#github = github
    for (const id of trusted) this.#known.set(id, true)
  }

  /** Asks about the latest hundred runs at once, if that may save requests for these. */
  async expect(ids: number[]): Promise<void> {
    if (ids.filter((id) => !this.#known.has(id)).length < 2) return
    for (const { id, event } of await listOwnRuns(this.#github, { event: EVENT })) this.#known.set(id, event === EVENT)
  }

  async has(id: number): Promise<boolean> {
    if (!this.#known.has(id)) this.#known.set(id, (await getOwnRun(this.#github, id))?.event === EVENT)
    return this.#known.get(id) === true
  }
}
