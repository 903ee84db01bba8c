import { joinPath } from '../../files/paths.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { Problems } from '../../problems/problems.js'
import { define, type PythonDefinition } from './model.js'
import { readModule } from './read-module.js'
import { applyStub } from './stubs.js'
import { lastName } from './syntax/expressions.js'

const IDENTIFIER = /^[\p{ID_Start}_]\p{ID_Continue}*$/u
/** A monorepo keeps packages in places like `backend/src/` and `packages/core/src/`. */
const SEARCH_DEPTH = 3
const MAX_SEARCHED_FOLDERS = 2000
const NOT_SOURCE = /^(?:\..*|node_modules|site-packages|venv|build|dist|target|docs?|tests?|examples?|_?vendor)$/

/** The Python modules of a repository, each read when it is first asked for. */
export class PythonModules {
  readonly #roots: string[]
  readonly #read = new Map<string, PythonDefinition | undefined>()
  /** By a top-level name, the folders that hold it. A namespace package may have several. */
  readonly #rootsByName = new Map<string, string[]>()
  #nestedPackages?: Map<string, string>

  /** `paths` are searched first, then the root and `src`. */
  constructor(
    private readonly tree: FileTree,
    paths: string[],
    private readonly problems: Problems,
  ) {
    this.#roots = [...new Set([...paths, '', 'src'])]
  }

  has(topName: string): boolean {
    return this.#rootsOf(topName).length > 0
  }

  /** The top-level names, for suggestions. */
  get names(): string[] {
    return [...this.#roots.flatMap((root) => this.#namesIn(root)), ...this.#findNested().keys()]
  }

  get(path: string): PythonDefinition | undefined {
    if (!this.#read.has(path)) this.#read.set(path, this.#load(path))
    return this.#read.get(path)
  }

  submodulesOf({ path }: PythonDefinition): string[] {
    return [...new Set(this.#stemsOf(path).flatMap((folder) => this.#namesIn(folder)))]
  }

  #load(path: string): PythonDefinition | undefined {
    const stems = this.#stemsOf(path)
    for (const stem of stems.flatMap((one) => [`${one}/__init__`, one])) {
      const [code, stub] = [`${stem}.py`, `${stem}.pyi`].map((file) => this.#parse(path, file))
      if (code || stub) return code && stub ? applyStub(code, stub) : (code ?? stub)
    }
    const folder = stems.find((one) => this.#namesIn(one).length > 0)
    return folder === undefined ? undefined : define('module', lastName(path), undefined, { path })
  }

  #parse(path: string, file: string): PythonDefinition | undefined {
    if (!this.#isFile(file)) return undefined
    const text = this.problems.attemptOrWarn((problems) => readText(this.tree, file, problems))
    const realFile = this.tree.realPath(file)
    return readModule(path, realFile, text ?? '', (line, reason) => {
      const fix = 'The statement is left out of the reference.'
      this.problems.warn({ file: realFile, line }, `this Python does not parse: ${reason}`, fix)
    })
  }

  /** The paths that a module may have, without an extension. */
  #stemsOf(path: string): string[] {
    const names = path.split('.')
    if (!names.every((name) => IDENTIFIER.test(name))) return []
    return this.#rootsOf(names[0]!).map((root) => joinPath(root, ...names))
  }

  #rootsOf(name: string): string[] {
    let roots = this.#rootsByName.get(name)
    if (roots) return roots
    const regular = this.#roots.find((root) => this.#isModule(joinPath(root, name))) ?? this.#findNested().get(name)
    roots = regular === undefined ? this.#roots.filter((root) => this.#namesIn(joinPath(root, name)).length) : [regular]
    this.#rootsByName.set(name, roots)
    return roots
  }

  #findNested(): Map<string, string> {
    if (this.#nestedPackages) return this.#nestedPackages
    const found = (this.#nestedPackages = new Map<string, string>())
    const folders = [{ folder: '', depth: 0 }]
    for (const { folder, depth } of folders) {
      for (const { name, kind } of this.#list(folder)) {
        const path = joinPath(folder, name)
        if (kind !== 'folder' || NOT_SOURCE.test(name)) continue
        if (this.#isPackage(path)) found.set(name, found.get(name) ?? folder)
        else if (depth < SEARCH_DEPTH && folders.length < MAX_SEARCHED_FOLDERS) {
          folders.push({ folder: path, depth: depth + 1 })
        }
      }
    }
    return found
  }

  #namesIn(folder: string): string[] {
    return this.#list(folder).flatMap(({ name, kind }) => {
      const stem = kind === 'file' ? /^(.+)\.pyi?$/.exec(name)?.[1] : name
      const isModule = kind === 'file' ? stem !== '__init__' : kind === 'folder' && this.#isSubpackage(folder, name)
      return stem && IDENTIFIER.test(stem) && isModule ? [stem] : []
    })
  }

  #isModule(stem: string): boolean {
    return this.#isPackage(stem) || this.#isFile(`${stem}.py`) || this.#isFile(`${stem}.pyi`)
  }

  #isPackage(folder: string): boolean {
    return this.#isFile(`${folder}/__init__.py`) || this.#isFile(`${folder}/__init__.pyi`)
  }

  /** A symbolic link does not count, since links can make a package hold itself. */
  #isSubpackage(parent: string, name: string): boolean {
    const folder = joinPath(parent, name)
    const isLink = this.tree.realPath(folder) !== joinPath(this.tree.realPath(parent), name)
    return !isLink && this.#list(folder).some((entry) => /\.pyi?$/.test(entry.name))
  }

  #isFile(path: string): boolean {
    return new Problems().attempt(() => this.tree.kind(path) === 'file' && !isPrivate(this.tree, path)) ?? false
  }

  #list(folder: string): ReturnType<FileTree['list']> {
    return new Problems().attempt(() => (this.tree.kind(folder) === 'folder' ? this.tree.list(folder) : [])) ?? []
  }
}
