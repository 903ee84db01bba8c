export type FileContent = string | Uint8Array

type Group = () => Map<string, FileContent>

/** A site's files by path. Each is made when it is first read, so `dev` pays only for what the browser asks for. */
export class SiteFiles {
  readonly #files = new Map<string, Uint8Array | (() => FileContent)>()
  readonly #groups = new Map<string, Group>()

  set(path: string, content: FileContent | (() => FileContent)): void {
    this.#files.set(path, typeof content === 'string' ? () => content : content)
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

  *[Symbol.iterator](): Iterator<[path: string, bytes: Uint8Array]> {
    for (const prefix of this.#groups.keys()) this.#open(prefix)
    for (const path of this.#files.keys()) yield [path, this.read(path) as Uint8Array]
  }

  #open(prefix: string): void {
    const make = this.#groups.get(prefix)
    this.#groups.delete(prefix)
    for (const [name, content] of make?.() ?? []) if (!this.#files.has(prefix + name)) this.set(prefix + name, content)
  }
}
