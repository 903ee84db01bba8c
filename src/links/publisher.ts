import type { Config } from '../config/config.js'
import { joinPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { encodePath } from '../formats/url.js'
import type { Problems } from '../problems/problems.js'
import type { SiteFiles } from '../files/site-files.js'

/** Copies the repository's files into a site: the static folders whole, and any other file once it is linked. */
export class Publisher {
  readonly #tree: FileTree
  readonly #config: Config
  readonly #files: SiteFiles
  readonly #paths = new Map<string, string>()

  constructor(tree: FileTree, config: Config, files: SiteFiles) {
    this.#tree = tree
    this.#config = config
    this.#files = files
  }

  /** `_static/` keeps its name, and `public/` lands at the root. Returns the files. */
  publishStaticFolders(problems: Problems): string[] {
    return Object.entries({ _static: '_static', public: '' }).flatMap(([name, target]) => {
      const folder = joinPath(this.#config.folder, name)
      const found = walkFiles(this.#tree, folder, problems)
      for (const file of found) {
        const path = joinPath(target, file.slice(folder.length + 1))
        if (this.#files.isFree(path)) this.#copy(file, path)
        else
          problems.warn({ file }, `this file is left out, since the site already has /${path}`, 'Rename or remove it.')
      }
      return found
    })
  }

  /** Whether this edition has the very same file at a path. */
  hasFile(path: string, realPath: string): boolean {
    return this.#tree.kind(path) !== undefined && this.#tree.realPath(path) === realPath
  }

  /** Returns the file's path among all of the site's files, and its URL. */
  publish(file: string): { path: string; href: string } {
    const path = this.#paths.get(file) ?? this.#copyToFreePath(file)
    return { path: this.#files.folder + path, href: this.#config.basePath + encodePath(`/${path}`) }
  }

  #copyToFreePath(file: string): string {
    // A name that starts with a dot, `.github` above all, would be left out of the Pages artifact.
    const visible = (path: string): string => path.normalize().replace(/(^|\/)\./g, '$1_')
    const inDocs = pathWithin(this.#config.folder, file)
    let path = visible(inDocs ?? `_repo/${file}`)
    for (let number = 1; !this.#files.isFree(path); number++) path = visible(`_files/${number}/${inDocs ?? file}`)
    this.#copy(file, path)
    return path
  }

  #copy(file: string, path: string): void {
    this.#paths.set(file, path)
    this.#files.set(path, () => this.#tree.read(file))
  }
}
