import type { GitHub } from './client.js'

/** Who has write access to the repository now. Each name is asked about once. */
export class Writers {
  readonly #github: GitHub
  readonly #known = new Map<string, boolean>()
  #shouldList: boolean

  /** With `expectsSeveral`, the first question gets the first hundred writers at once. */
  constructor(github: GitHub, { expectsSeveral = false } = {}) {
    this.#github = github
    this.#shouldList = expectsSeveral
  }

  async has(name: string): Promise<boolean> {
    if (this.#shouldList) await this.#list()
    if (!this.#known.has(name)) this.#known.set(name, await this.#ask(name))
    return this.#known.get(name) === true
  }

  async #list(): Promise<void> {
    const github = this.#github
    this.#shouldList = false
    const listing = await github
      .call({ what: 'list the collaborators' }, ({ rest }) =>
        rest.repos.listCollaborators({ ...github.repo, permission: 'push', per_page: 100 }),
      )
      .catch(() => undefined)
    // The token may not be shown every member of an organisation, so a name that is missing is still asked about.
    for (const { login, permissions } of listing?.data ?? []) if (permissions?.push) this.#known.set(login, true)
  }

  async #ask(username: string): Promise<boolean> {
    const github = this.#github
    // A deleted account is missing.
    const access = await github.callUnlessMissing({ what: `check the access of ${username}` }, ({ rest }) =>
      rest.repos.getCollaboratorPermissionLevel({ ...github.repo, username }),
    )
    // "Maintain" is reported as "write", and "triage" as "read".
    return access?.data.permission === 'write' || access?.data.permission === 'admin'
  }
}
