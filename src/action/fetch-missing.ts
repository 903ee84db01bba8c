import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parentPath } from '../files/paths.js'
import { MAX_POINTER_BYTES } from '../files/unfetched.js'
import { git } from '../git/run.js'
import type { Problem } from '../problems/problem.js'
import { askOrigin } from './github/git-origin.js'
import { explain, log, problemOf } from './log.js'
import type { Step } from './step.js'

type Missing = NonNullable<Problem['unfetched']>

/** Keeps the list of paths well within what one argument may hold. */
const LFS_BATCH = 100

/** Fetches the Git LFS files and submodules that a build found missing. A checkout has neither by default. */
export class MissingContent {
  /** What has been tried, and why it failed if it did. */
  readonly #causes = new Map<string, string | undefined>()

  constructor(
    readonly step: Step,
    readonly root: string,
  ) {}

  isAnyNew(problems: Problem[]): boolean {
    return this.#untried(problems).length > 0
  }

  fetch(problems: Problem[]): void {
    const wanted = this.#untried(problems)
    for (const submodule of wanted.filter(({ kind }) => kind === 'submodule')) {
      this.#attempt([submodule], () => this.#checkOutSubmodule(submodule.path))
    }
    const files = wanted.filter(({ kind }) => kind === 'lfs')
    for (const repository of new Set(files.map(({ path }) => this.#repositoryOf(path)))) {
      const own = files.filter(({ path }) => this.#repositoryOf(path) === repository)
      log(`Fetching ${own.length} of the Git LFS files${repository && ` of ${repository}`}.`)
      for (let start = 0; start < own.length; start += LFS_BATCH) {
        const batch = own.slice(start, start + LFS_BATCH)
        this.#attempt(batch, () => this.#fetchLfsObjects(repository, batch))
      }
    }
  }

  /** A problem that is left names the cause, in place of advice that was meant for a laptop. */
  addCauses(problems: Problem[]): void {
    for (const problem of problems)
      problem.fix = (problem.unfetched && this.#causes.get(keyOf(problem.unfetched))) ?? problem.fix
  }

  #untried(problems: Problem[]): Missing[] {
    const all = new Map(
      problems.flatMap(({ unfetched }) => (unfetched ? [[keyOf(unfetched), unfetched] as const] : [])),
    )
    return [...all].flatMap(([key, missing]) => (this.#causes.has(key) ? [] : missing))
  }

  #attempt(missing: Missing[], work: () => void): void {
    let cause: string | undefined
    try {
      work()
    } catch (error) {
      cause = explain(problemOf(error))
    }
    for (const each of missing) this.#causes.set(keyOf(each), cause)
  }

  /** With its history, since the base of a pull request may have it at another commit. */
  #checkOutSubmodule(path: string): void {
    log(`Checking out the submodule ${path}.`)
    const repository = this.#repositoryOf(path)
    const { serverUrl } = this.step.run
    const { host } = new URL(serverUrl)
    const overHttp = [`git@${host}:`, `ssh://git@${host}/`].flatMap((start) => [
      '-c',
      `url.${serverUrl}/.insteadOf=${start}`,
    ])
    const update = [
      '--literal-pathspecs',
      'submodule',
      '--quiet',
      'update',
      '--init',
      '--checkout',
      '--',
      within(repository, path),
    ]
    askOrigin(this.step, join(this.root, repository), [...overHttp, ...update], {
      what: 'check it out',
      fix: 'The workflow\'s token reads only its own repository and public ones. For a private one, run the action after a checkout with "submodules: true" and a token that can read it.',
    })
  }

  /** The build reads them from git's store, so the working tree stays as it was checked out. */
  #fetchLfsObjects(repository: string, files: Missing[]): void {
    const folder = join(this.root, repository)
    const fix = git(folder, ['lfs', 'version'])
      ? "Check that the file was pushed to Git LFS, and that the repository's LFS budget is not used up."
      : 'Install Git LFS on the runner.'
    // The paths are read as patterns, with commas between them.
    const patterns = files.map(({ path }) => `/${within(repository, path).replace(/[,*?[\]\\ #!]/g, '?')}`)
    for (const commit of new Set(files.map((file) => this.#commitWith(folder, within(repository, file.path), file)))) {
      const args = ['lfs', 'fetch', `--include=${patterns.join(',')}`, '--exclude=', 'origin', commit]
      askOrigin(this.step, folder, args, { what: 'fetch it', fix })
    }
  }

  /** An old version of the docs has its own images. */
  #commitWith(folder: string, path: string, { oid = '' }: Missing): string {
    if (readPointer(join(folder, path)).includes(oid)) return 'HEAD'
    const search = ['--literal-pathspecs', 'log', '--all', '--format=%H', `-S${oid}`, '--', path]
    const commits = git(folder, search)?.toString().split('\n').filter(Boolean) ?? []
    return commits.find((commit) => git(folder, ['cat-file', 'blob', `${commit}:${path}`])?.includes(oid)) ?? 'HEAD'
  }

  /** The submodule that holds a path, or the repository itself. */
  #repositoryOf(path: string): string {
    const folder = parentPath(path)
    return folder === '' || existsSync(join(this.root, folder, '.git')) ? folder : this.#repositoryOf(folder)
  }
}

function keyOf({ path, oid }: Missing): string {
  return `${oid} ${path}`
}

function within(repository: string, path: string): string {
  return repository ? path.slice(repository.length + 1) : path
}

function readPointer(diskPath: string): string {
  const stats = statSync(diskPath, { throwIfNoEntry: false })
  return stats?.isFile() && stats.size < MAX_POINTER_BYTES ? readFileSync(diskPath, 'latin1') : ''
}
