import { git } from './run.js'

/** A larger file is read only when it is asked for. */
const MAX_READ_AHEAD_BYTES = 1024 * 1024

/** The contents of one commit's files, by object id. Starting git is what costs, so they are read in batches. */
export class Blobs {
  readonly #root: string
  readonly #commit: string
  readonly #sizes = new Map<string, number | undefined>()
  readonly #contents = new Map<string, Buffer>()
  #absent: { remote: string; ids: Set<string> } | undefined

  constructor(root: string, commit: string) {
    this.#root = root
    this.#commit = commit
  }

  isLoaded(id: string): boolean {
    return this.#sizes.has(id)
  }

  load(ids: string[]): void {
    const wanted = [...new Set(ids)].filter((id) => !this.isLoaded(id))
    if (wanted.length === 0) return
    for (const id of wanted) this.#sizes.set(id, undefined)
    const lines = git(this.#root, ['cat-file', '--batch-check'], asLines(this.#fetchAbsent(wanted)))?.toString() ?? ''
    for (const [, id = '', size] of lines.matchAll(/^(\w+) blob (\d+)$/gm)) this.#sizes.set(id, Number(size))
    this.#readAll(wanted.filter((id) => (this.size(id) ?? Infinity) <= MAX_READ_AHEAD_BYTES))
  }

  /** Of a loaded blob; undefined if git does not have it. */
  size(id: string): number | undefined {
    return this.#sizes.get(id)
  }

  read(id: string): Buffer | undefined {
    if (this.size(id) === undefined) return undefined
    return this.#contents.get(id) ?? git(this.#root, ['cat-file', 'blob', id])
  }

  #readAll(ids: string[]): void {
    const output = git(this.#root, ['cat-file', '--batch'], asLines(ids))
    if (!output) return
    let end = -1
    for (const id of ids) {
      // Each is a line of header, the content and a line break.
      const start = output.indexOf('\n', end + 1) + 1
      end = start + (this.size(id) ?? 0)
      this.#contents.set(id, output.subarray(start, end))
    }
  }

  /** Left alone, git would fetch what a partial clone lacks one blob at a time. Returns the ids that are here now. */
  #fetchAbsent(ids: string[]): string[] {
    const absent = (this.#absent ??= this.#findAbsent())
    const needed = ids.filter((id) => absent.ids.has(id))
    if (needed.length === 0) return ids
    const flags = [
      '--no-tags',
      '--no-write-fetch-head',
      '--no-auto-gc',
      '--recurse-submodules=no',
      '--filter=blob:none',
    ]
    const fetch = ['-c', 'fetch.negotiationAlgorithm=noop', 'fetch', ...flags, '--stdin', '--', absent.remote]
    return git(this.#root, fetch, asLines(needed)) ? ids : ids.filter((id) => !absent.ids.has(id))
  }

  #findAbsent(): { remote: string; ids: Set<string> } {
    const settings = git(this.#root, ['config', '--get-regexp', '^remote\\..*\\.promisor$'])?.toString() ?? ''
    const remote = /^remote\.(.+)\.promisor true$/m.exec(settings)?.[1] ?? ''
    const objects = remote && git(this.#root, ['rev-list', '--objects', '--missing=print', `${this.#commit}^{tree}`])
    return { remote, ids: new Set(objects?.toString().match(/(?<=^\?)\w+/gm)) }
  }
}

function asLines(ids: string[]): string {
  return ids.map((id) => `${id}\n`).join('')
}
