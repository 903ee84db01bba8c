import { joinPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import type { Problems } from '../problems/problems.js'
import type { SiteFiles } from './site-files.js'

/** Copies the repository's files into a site: the static folders whole, and any other file once it is linked. */
export class Publisher {
  readonly #tree: FileTree
  readonly #docsFolder: string
  readonly #files: SiteFiles
  readonly #paths = new Map<string, string>()

  constructor(tree: FileTree, docsFolder: string, files: SiteFiles) {
    this.#tree = tree
    this.#docsFolder = docsFolder
    this.#files = files
  }

  /** `_static/` keeps its name, and `public/` lands at the root. Returns the files. */
  publishStaticFolders(problems: Problems): string[] {
    return Object.entries({ _static: '_static', public: '' }).flatMap(([name, target]) => {
      const folder = joinPath(this.#docsFolder, name)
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

  /** Returns the file's path in the site. */
  publish(file: string): string {
    const known = this.#paths.get(file)
    if (known !== undefined) return known

    // A name that starts with a dot, `.github` above all, would be left out of the Pages artifact.
    const visible = (path: string): string => path.normalize().replace(/(^|\/)\./g, '$1_')
    const inDocs = pathWithin(this.#docsFolder, file)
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
