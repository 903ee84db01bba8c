import { type Bytes, FileCopy, readWhole } from './file-copy.js'
import { parentPath } from './paths.js'
import type { Problems } from '../problems/problems.js'
import { Spool } from './spool.js'

export type FileContent = string | Uint8Array

type Make = () => FileContent

interface UnmadeFolder {
  make: () => Map<string, FileContent>
  /** Has a worker do most of the work of `make`, which must not depend on it. */
  startInBackground?: () => Promise<void>
}

const VERY_MANY_FILES = 10_000

class Store {
  readonly files = new Map<string, Bytes | Make>()
  readonly folders = new Set<string>()
  readonly unmadeFolders = new Map<string, UnmadeFolder>()
  readonly refused = new Set<string>()
  readonly bytes = new Spool()
}

/** A site's files by path. Each is made when it is first read, so `dev` pays only for what the browser asks for. */
export class SiteFiles {
  /** Where these files lie among all: empty, or a path that ends in a slash. */
  readonly folder: string
  readonly #store: Store

  constructor(folder = '', store = new Store()) {
    this.folder = folder
    this.#store = store
  }

  /** The same files, as seen from one of their folders. */
  below(folder: string): SiteFiles {
    return folder ? new SiteFiles(`${this.folder}${folder.replace(/^\//, '')}/`, this.#store) : this
  }

  set(path: string, content: FileContent | FileCopy | Make): void {
    const { files, folders } = this.#store
    files.set(this.folder + path, typeof content === 'string' ? () => content : content)
    for (let above = parentPath(this.folder + path); above && !folders.has(above); above = parentPath(above))
      folders.add(above)
  }

  /** Whether a file fits at a path: there is no file or folder there, and no file where its folders would be. */
  isFree(path: string): boolean {
    for (let above = this.folder + path; above; above = parentPath(above))
      if (this.#store.files.has(above)) return false
    return !this.#store.folders.has(this.folder + path)
  }

  /** Adds a file, unless the site already has something in that place. */
  offer(path: string, content: FileContent | Make): boolean {
    const isFree = this.isFree(path)
    if (isFree) this.set(path, content)
    else this.#store.refused.add(this.folder + path)
    return isFree
  }

  wasRefused(path: string): boolean {
    return this.#store.refused.has(this.folder + path)
  }

  /** Offers a folder of files whose names are known only once they are made. */
  offerFolder(folder: string, unmade: UnmadeFolder): void {
    this.#store.unmadeFolders.set(this.folder + folder, unmade)
  }

  /** Like `makeAll`, with another thread's help. */
  async makeAllWithWorker(problems: Problems): Promise<void> {
    const { files, unmadeFolders, bytes } = this.#store
    if (files.size > VERY_MANY_FILES) bytes.expectOverflow()
    // Only one can run beside the main thread's work. For the other sites, warm code beats a new worker.
    const [first] = unmadeFolders.values()
    const background = problems.attemptAsync(async () => first?.startInBackground?.())
    for (const path of files.keys()) problems.attempt(() => this.#make(path))
    await background
    this.makeAll(problems)
  }

  has(path: string): boolean {
    this.#makeFolder(parentPath(this.folder + path))
    return this.#store.files.has(this.folder + path)
  }

  read(path: string): Uint8Array | undefined {
    const bytes = this.content(path)
    return bytes && readWhole(bytes)
  }

  /** Like `read`, but leaves a file on the disk where it is. */
  content(path: string): Bytes | undefined {
    const file = this.has(path) ? this.#store.files.get(this.folder + path) : undefined
    if (typeof file !== 'function') return file
    const content = file()
    const bytes = typeof content === 'string' ? this.#store.bytes.of(content) : content
    this.#store.files.set(this.folder + path, bytes)
    return bytes
  }

  /** Live: it also gives the files that making another one adds. */
  *paths(): Iterable<string> {
    for (const folder of this.#store.unmadeFolders.keys()) if (folder.startsWith(this.folder)) this.#makeFolder(folder)
    for (const path of this.#store.files.keys()) if (path.startsWith(this.folder)) yield path.slice(this.folder.length)
  }

  /** Makes every file now, to learn of all faults at once. */
  makeAll(problems: Problems): void {
    for (const path of this.paths()) problems.attempt(() => this.#make(path))
  }

  *[Symbol.iterator](): Iterator<[path: string, bytes: Uint8Array]> {
    for (const path of this.paths()) yield [path, this.read(path) as Uint8Array]
  }

  *contents(): Iterable<[path: string, bytes: Bytes]> {
    for (const path of this.paths()) yield [path, this.content(path) as Bytes]
  }

  #make(path: string): void {
    const bytes = this.content(path)
    if (bytes instanceof FileCopy) bytes.check()
  }

  #makeFolder(folder: string): void {
    const unmade = this.#store.unmadeFolders.get(folder)
    if (!unmade) return
    this.#store.unmadeFolders.delete(folder)
    const inside = new SiteFiles(`${folder}/`, this.#store)
    for (const [name, content] of unmade.make()) inside.offer(name, content)
  }
}
