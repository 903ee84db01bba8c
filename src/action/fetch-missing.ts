import { existsSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { parentPath } from '../files/paths.js'
import { MAX_POINTER_BYTES } from '../files/unfetched.js'
import { addToGroup } from '../formats/groups.js'
import { git } from '../git/run.js'
import type { Problem } from '../problems/problem.js'
import { runGitRemote } from './github/git-origin.js'
import { explain, log, problemOf } from './log.js'
import { count } from './report/markdown.js'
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
    // One file that is lost fails its command, so each command answers only for its own files.
    const batches = new Map<string, Missing[]>()
    for (const file of wanted.filter(({ kind }) => kind === 'lfs')) {
      const repository = this.#repositoryOf(file.path)
      const key = `${repository}\0${commitWith(join(this.root, repository), within(repository, file.path), file)}`
      addToGroup(batches, key, file)
    }
    for (const [key, files] of batches) {
      const [repository = '', commit = ''] = key.split('\0')
      log(`Fetching ${count(files.length, 'file')} from Git LFS.`)
      for (let start = 0; start < files.length; start += LFS_BATCH) {
        const batch = files.slice(start, start + LFS_BATCH)
        this.#attempt(batch, () => this.#fetchLfsObjects(repository, commit, batch))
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
    const update = ['submodule', '--quiet', 'update', '--init', '--checkout', '--', within(repository, path)]
    runGitRemote(this.step, join(this.root, repository), [...this.#overHttp(), '--literal-pathspecs', ...update], {
      what: 'check it out',
      fix: 'The workflow\'s token reads only its own repository and public ones. For a private one, run the action after a checkout with "submodules: true" and a token that can read it.',
    })
  }

  /** The build reads them from git's store, so the working tree stays as it was checked out. */
  #fetchLfsObjects(repository: string, commit: string, files: Missing[]): void {
    const folder = join(this.root, repository)
    const fix = git(folder, ['lfs', 'version'])
      ? "Check that the file was pushed to Git LFS, and that the repository's LFS budget is not used up."
      : 'Install Git LFS on the runner.'
    // The paths are read as patterns, with commas between them.
    const patterns = files.map(({ path }) => `/${within(repository, path).replace(/[,*?[\]\\ #!]/g, '?')}`)
    const fetch = ['lfs', 'fetch', `--include=${patterns.join(',')}`, '--exclude=', 'origin', commit]
    runGitRemote(this.step, folder, [...this.#overHttp(), ...fetch], { what: 'fetch it', fix })
  }

  /** The token is of no use over SSH, and a pull request must not get at a runner's keys. */
  #overHttp(): string[] {
    const { serverUrl } = this.step.run
    const { host } = new URL(serverUrl)
    const rewrites = [`git@${host}:`, `ssh://git@${host}/`].map((start) => `url.${serverUrl}/.insteadOf=${start}`)
    return [...rewrites, 'protocol.ssh.allow=never', 'core.sshCommand=false'].flatMap((setting) => ['-c', setting])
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

/** A commit whose file at `path` points to an object. An old version of the docs has its own images. */
function commitWith(folder: string, path: string, { oid = '' }: Missing): string {
  if (readPointer(join(folder, path)).includes(oid)) return 'HEAD'
  const search = ['--literal-pathspecs', 'log', '--all', '--format=%H', `-S${oid}`, '--', path]
  const commits = git(folder, search)?.toString().split('\n').filter(Boolean) ?? []
  return commits.find((commit) => git(folder, ['cat-file', 'blob', `${commit}:${path}`])?.includes(oid)) ?? 'HEAD'
}

function readPointer(diskPath: string): string {
  const stats = statSync(diskPath, { throwIfNoEntry: false })
  return stats?.isFile() && stats.size < MAX_POINTER_BYTES ? readFileSync(diskPath, 'latin1') : ''
}
