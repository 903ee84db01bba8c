import type { Config } from '../config/config.js'
import { sourcesWithoutImport } from '../config/import.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { FileCopy } from '../files/file-copy.js'
import { joinPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { encodePath } from '../formats/url.js'
import type { Problems } from '../problems/problems.js'
import type { SiteFiles } from '../files/site-files.js'

/** Hidden files, and those that configure this builder. */
const NEVER_COPIED =
  /(^|\/)(\.(?!well-known(\/|$))|node_modules$)|^(config\.toml|_layout(\..+)?\.html|_partials|_shortcodes|_schemas|_sites)$/i

/** A file of the repository, and its path among all of the site's files. */
export interface Asset {
  file: string
  path: string
}

/** Copies the repository's files into a site: the static folders whole, and any other file once it is linked. */
export class Publisher {
  /** The copied files that no page has asked for. */
  readonly unlinked = new Set<string>()
  readonly #tree: FileTree
  readonly #config: Config
  readonly #files: SiteFiles
  readonly #paths = new Map<string, string>()
  readonly #staticFiles = new Map<string, string>()

  constructor(tree: FileTree, config: Config, files: SiteFiles) {
    this.#tree = tree
    this.#config = config
    this.#files = files
  }

  /** `_static/` keeps its name, `public/` lands at the root, and an import may add more. Returns the files. */
  publishStaticFolders(problems: Problems): string[] {
    const { folder: docs, staticFolders, languagePath } = this.#config
    const ours = [
      { folder: joinPath(docs, '_static'), url: '_static' },
      { folder: joinPath(docs, 'public'), url: '' },
    ]
    return [...ours, ...(languagePath ? [] : staticFolders)].flatMap(({ folder, url }) => {
      const found = walkFiles(this.#tree, folder, problems)
      for (const file of found) this.#copyOrWarn(file, joinPath(url, pathWithin(folder, file) ?? ''), problems)
      return found
    })
  }

  /** The other files of the docs folder, as far as the imported generator published them. */
  publishCopiedFiles(problems: Problems): void {
    const { folder, isCopied, languagePath } = this.#config
    if (!isCopied || languagePath) return
    const pathOf = (file: string): string => pathWithin(folder, file) ?? ''
    for (const file of walkFiles(this.#tree, folder, problems, (_, path) => !NEVER_COPIED.test(pathOf(path)))) {
      if (MARKDOWN_EXTENSION.test(file) || !isCopied(file)) continue
      this.#copyOrWarn(file, pathOf(file), problems)
      this.unlinked.add(file)
    }
  }

  #copyOrWarn(file: string, path: string, problems: Problems): void {
    if (this.#paths.get(file) === path) return
    if (!this.#files.isFree(path)) {
      return problems.warn(
        { file },
        `this file is left out, since the site already has /${path}`,
        'Rename or remove it.',
      )
    }
    this.#copy(file, path)
    this.#staticFiles.set(path, file)
  }

  /** The source of a file that is published whether or not a page links to it. */
  staticFileAt(path: string): Asset | undefined {
    const file = this.#staticFiles.get(path)
    return file === undefined ? undefined : { file, path: this.#files.folder + path }
  }

  /** Whether this edition has the very same file at a path. */
  hasFile(path: string, realPath: string): boolean {
    return this.#tree.kind(path) !== undefined && this.#tree.realPath(path) === realPath
  }

  /** Returns the file's path among all of the site's files, and its URL. */
  publish(file: string): { path: string; href: string } {
    this.unlinked.delete(file)
    const path = this.#paths.get(file) ?? this.#copyToFreePath(file)
    return { path: this.#files.folder + path, href: this.#config.basePath + encodePath(`/${path}`) }
  }

  /** An import may move a file, as to the root or out of a language's folder. It then has a copy where it was. */
  keepFormerPath(tree: FileTree, file: string): void {
    for (const folder of sourcesWithoutImport(this.#config.folder)) {
      const inDocs = pathWithin(folder, tree.realPath(file)) ?? pathWithin(folder, file)
      const path = visible(inDocs?.replace(/^public\//, '') ?? `_repo/${file}`)
      if (this.#files.isFree(path)) this.#set(path, new FileCopy(tree, file))
    }
  }

  #copyToFreePath(file: string): string {
    const inDocs = pathWithin(this.#config.folder, file)
    let path = visible(inDocs ?? `_repo/${file}`)
    for (let number = 1; !this.#files.isFree(path); number++) path = visible(`_files/${number}/${inDocs ?? file}`)
    this.#copy(file, path)
    return path
  }

  #copy(file: string, path: string): void {
    this.#paths.set(file, path)
    this.#set(path, new FileCopy(this.#tree, file))
  }

  #set(path: string, copy: FileCopy): void {
    if (copy.isFetched()) this.#files.set(path, copy)
  }
}

/** A name that starts with a dot, `.github` above all, would be left out of the Pages artifact. */
function visible(path: string): string {
  return path.normalize().replace(/(^|\/)\./g, '$1_')
}
