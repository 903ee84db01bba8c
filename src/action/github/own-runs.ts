import { fileName } from '../../files/paths.js'
import { ApiError, type GitHub } from './client.js'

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
    const github = this.#github
    const query = { ...github.repo, workflow_id: fileName(github.run.workflowFile), event: 'pull_request' }
    const listing = await github
      .call({ what: "list the workflow's runs" }, ({ rest }) =>
        rest.actions.listWorkflowRuns({ ...query, per_page: 100 }),
      )
      .catch(() => undefined)
    for (const run of listing?.data.workflow_runs ?? []) this.#known.set(run.id, this.#isOwn(run))
  }

  async has(id: number): Promise<boolean> {
    if (!this.#known.has(id)) this.#known.set(id, await this.#ask(id))
    return this.#known.get(id) === true
  }

  async #ask(id: number): Promise<boolean> {
    const github = this.#github
    try {
      const { data } = await github.call({ what: `read run ${id}`, needs: 'actions: read' }, ({ rest }) =>
        rest.actions.getWorkflowRun({ ...github.repo, run_id: id }),
      )
      return this.#isOwn(data)
    } catch (error) {
      if (error instanceof ApiError && error.status === 404) return false
      throw error
    }
  }

  #isOwn({ path, event }: { path: string; event: string }): boolean {
    // The path may end in "@<ref>".
    return (
      event === 'pull_request' && path.replace(/(?<=\.ya?ml)@(?!.*\.ya?ml$).*/, '') === this.#github.run.workflowFile
    )
  }
}
