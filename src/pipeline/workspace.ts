import { readFileSync } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import ignore from 'ignore'
import type { Remote } from '../config/config.js'
import { folderTree } from '../files/folder-tree.js'
import { hiding, withEdits } from '../files/overlay.js'
import { joinPath, pathWithin, realDiskPath, treePath } from '../files/paths.js'
import { refusingPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { branchPaths } from '../git/branches.js'
import { type History, NO_HISTORY, readHistory } from '../git/history.js'
import { gitTree } from '../git/tree.js'
import { ignoredPaths } from '../git/ignored.js'
import { resolvingLfs } from '../git/lfs.js'
import { defaultBranch, isSubmodule, remoteUrl } from '../git/remote.js'
import { findRepository } from '../git/repository.js'
import { declaredSubmodules, noticingSubmodules } from '../git/submodules.js'
import { MANIFEST_FILE } from '../outputs/manifest.js'
import type { Place, Problem } from '../problems/problem.js'
import { type Problems, UserError } from '../problems/problems.js'
import { BuildCache } from './cache.js'
import { missingSource } from './missing-source.js'
import type { CompileOptions } from './site.js'

export function outputFolder({ cwd = '.', outputDir = '_site' }: CompileOptions): string {
  return resolve(cwd, outputDir)
}

/** The repository that a build reads, and where the docs lie in it. */
export class Workspace {
  /** Absolute. */
  readonly root: string
  readonly hasGit: boolean
  readonly docsFolder: string
  readonly tree: FileTree
  /** Every path that the build read or looked for. */
  readonly inputs = new Set<string>()
  readonly cache: BuildCache
  readonly #options: CompileOptions
  readonly #cwd: string
  readonly #whole: FileTree
  readonly #problems: Problems | undefined

  /** `problems` hears of the Git LFS files and submodules that are used, but that the checkout lacks. */
  constructor(options: CompileOptions, problems?: Problems) {
    const { cwd = '.', sourceDir = 'docs' } = options
    const { root, source, hasGit } = findRepository(cwd, sourceDir)
    if (source === undefined) {
      const fix = 'Name the folder that it leads to instead.'
      throw new UserError(`the source folder "${sourceDir}" is a symbolic link that leaves the repository`, { fix })
    }
    this.#options = options
    this.cache = options.cache ?? new BuildCache()
    this.#cwd = realDiskPath(resolve(cwd))
    this.root = root
    this.hasGit = hasGit
    this.docsFolder = source

    const whole = withEdits(options.tree ?? folderTree(root), options.editedFiles)
    if (whole.kind(source) !== 'folder') throw missingSource(whole, sourceDir, source)
    this.#whole = whole
    this.#problems = problems
    const report = (problem: Problem): void => problems?.add(problem)
    const fetched = noticingSubmodules(resolvingLfs(whole, root, report), root, report)
    this.tree = this.#recording(refusingPrivate(hiding(fetched, this.#notContent(whole))))
  }

  /** The repository as it was at a commit. */
  treeAt(commit: string): FileTree {
    const tree = this.#askGit(this.cache.trees, commit, (root) => gitTree(root, commit)) as FileTree
    const report = (problem: Problem): void =>
      this.#problems?.add({
        ...problem,
        message: `in an old version, ${problem.message}`,
        fix: 'Run "git lfs fetch --all".',
        isAdvice: true,
      })
    return refusingPrivate(resolvingLfs(tree, this.root, report))
  }

  /** The history of some paths up to a ref, or up to the working tree's commit. */
  async history(paths: string[], ref = 'HEAD'): Promise<History> {
    const key = [ref, ...paths].join('\0')
    const withUncommitted = ref === 'HEAD' && this.#options.uncommittedRenames
    return (
      (await this.#askGit(this.cache.histories, key, (root) => readHistory(root, paths, ref, withUncommitted))) ??
      NO_HISTORY
    )
  }

  /** Undefined bytes mean that the site has no config. */
  readConfig(tree: FileTree, folder: string): { file: string; bytes: Buffer | undefined } {
    const { config } = this.#options
    if (!config) {
      const name = tree.list(folder).find((entry) => entry.name.toLowerCase() === 'config.toml')?.name
      const file = joinPath(folder, name ?? 'config.toml')
      return { file, bytes: name === undefined ? undefined : tree.read(file) }
    }
    const diskPath = resolve(this.#cwd, config)
    const file = relative(this.root, diskPath).split(sep).join('/')
    try {
      return { file, bytes: treePath(this.root, diskPath) === undefined ? readFileSync(diskPath) : tree.read(file) }
    } catch {
      throw new UserError(`the config file "${config}" does not exist or cannot be read`, { fix: 'Check its path.' })
    }
  }

  /** The config's repository, else the runner's, else the one that git was cloned from. */
  remote(configured: string | undefined, ref?: string): Remote | undefined {
    const { GITHUB_REPOSITORY: name, GITHUB_SERVER_URL: server = 'https://github.com' } = process.env
    // Where the docs folder lies in a submodule, the runner speaks of another repository.
    const isRunners = !isSubmodule(this.root)
    const url =
      configured ?? (name && isRunners ? `${server}/${name}` : this.#askGit(this.cache.origin, 'url', remoteUrl))
    if (!url) return undefined
    const branch =
      ref?.replace(/^refs\/(tags|heads)\//, '') ??
      (isRunners ? this.#options.fallbacks?.defaultBranch : undefined) ??
      this.#askGit(this.cache.origin, 'defaultBranch', defaultBranch) ??
      'HEAD'
    const bare = url.replace(/(\.git)?\/*$/, '')
    const isOnBranch = this.hasGit ? branchPaths(this.root) : () => false
    return { url: bare, branch, submodules: declaredSubmodules(this.#whole, bare), isOnBranch }
  }

  /** A problem with its path as the user would type it. */
  forDisplay<Item extends Place>(problem: Item): Item {
    const { file } = problem
    if (file === undefined || file.startsWith('(built-in)')) return problem
    return { ...problem, file: relative(this.#cwd, resolve(this.root, file)).split(sep).join('/') || '.' }
  }

  /** Asks git once for all the builds that share a cache. */
  #askGit<Key, Answer>(answers: Map<Key, Answer>, key: Key, ask: (root: string) => Answer): Answer | undefined {
    if (this.hasGit && !answers.has(key)) answers.set(key, ask(this.root))
    return answers.get(key)
  }

  /** Built sites are never content; nor, where the whole repository is the source, is what git ignores. */
  #notContent(tree: FileTree): (path: string) => boolean {
    const output = treePath(this.root, realDiskPath(outputFolder(this.#options)))
    const isIgnored = this.docsFolder === '' && !this.#options.tree ? this.#ignoredByGit(tree) : () => false
    return (path) => {
      const inDocs = pathWithin(this.docsFolder, path)
      if (!inDocs) return false
      const mayBeSite = tree.kind(path) === 'folder' && !/^(\.|_static|public)/.test(inDocs)
      return path === output || isIgnored(path) || (mayBeSite && hasManifest(tree, path))
    }
  }

  #ignoredByGit(tree: FileTree): (path: string) => boolean {
    const paths = this.hasGit ? ignoredPaths(this.root) : undefined
    if (paths) return (path) => paths.has(path)
    const rules = ignore({ allowRelativePaths: true }).add(
      tree.kind('.gitignore') === 'file' ? tree.read('.gitignore').toString() : '',
    )
    return (path) => rules.ignores(tree.kind(path) === 'folder' ? `${path}/` : path)
  }

  #recording(tree: FileTree): FileTree {
    const recorded =
      <Result>(use: (path: string) => Result) =>
      (path: string): Result => {
        this.inputs.add(path)
        return use(path)
      }
    return { ...tree, list: recorded(tree.list), kind: recorded(tree.kind), read: recorded(tree.read) }
  }
}

function hasManifest(tree: FileTree, folder: string): boolean {
  try {
    return tree.kind(`${folder}/${MANIFEST_FILE}`) === 'file'
  } catch {
    return false // The walk reports a folder that cannot be read.
  }
}
