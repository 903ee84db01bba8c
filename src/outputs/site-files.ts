import { parentPath } from '../files/paths.js'

export type FileContent = string | Uint8Array

type Group = () => Map<string, FileContent>

/** A site's files by path. Each is made when it is first read, so `dev` pays only for what the browser asks for. */
export class SiteFiles {
  readonly #files = new Map<string, Uint8Array | (() => FileContent)>()
  readonly #groups = new Map<string, Group>()
  readonly #folders = new Set<string>()

  set(path: string, content: FileContent | (() => FileContent)): void {
    this.#files.set(path, typeof content === 'string' ? () => content : content)
    for (let folder = parentPath(path); folder && !this.#folders.has(folder); folder = parentPath(folder)) {
      this.#folders.add(folder)
    }
  }

  /** Whether a file fits at a path: there is no file or folder there, and no file where its folders would be. */
  isFree(path: string): boolean {
    for (let above = path; above; above = parentPath(above)) if (this.#files.has(above)) return false
    return !this.#folders.has(path)
  }

  /** Adds a file that we generate, unless the site has something of its own in that place. */
  offer(path: string, content: FileContent | (() => FileContent)): boolean {
    const isFree = this.isFree(path)
    if (isFree) this.set(path, content)
    return isFree
  }

  /** Adds a folder of files whose names are known only once they are made. A file that is already there wins. */
  setFolder(folder: string, make: Group): void {
    this.#groups.set(`${folder}/`, make)
  }

  has(path: string): boolean {
    for (const prefix of this.#groups.keys()) if (path.startsWith(prefix)) this.#open(prefix)
    return this.#files.has(path)
  }

  read(path: string): Uint8Array | undefined {
    const file = this.has(path) ? this.#files.get(path) : undefined
    if (typeof file !== 'function') return file
    const content = file()
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    this.#files.set(path, bytes)
    return bytes
  }

  delete(path: string): void {
    if (this.has(path)) this.#files.delete(path)
  }

  /** Live: it also gives the files that making another one adds. */
  paths(): Iterable<string> {
    for (const prefix of this.#groups.keys()) this.#open(prefix)
    return this.#files.keys()
  }

  *[Symbol.iterator](): Iterator<[path: string, bytes: Uint8Array]> {
    for (const path of this.paths()) yield [path, this.read(path) as Uint8Array]
  }

  #open(prefix: string): void {
    const make = this.#groups.get(prefix)
    this.#groups.delete(prefix)
    for (const [name, content] of make?.() ?? []) if (!this.#files.has(prefix + name)) this.set(prefix + name, content)
  }
}
