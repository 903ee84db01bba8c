import { closeSync, mkdtempSync, openSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { Header } from 'tar/header'
import { Pax } from 'tar/pax'
import { PAGES_TAR } from '../../files/archive.js'
import { parentPath } from '../../files/paths.js'
import type { OutputFile } from './output-files.js'

const BLOCK = 512

/** Writes the tar that Pages deploys: `./` entries, plain files and folders only, all readable by everyone. */
export class PagesTar {
  readonly #path: string
  readonly #descriptor: number
  readonly #files = new Set<string>()
  readonly #folders = new Set<string>()
  readonly #time = new Date()

  constructor(tempDir: string, files: OutputFile[]) {
    this.#path = join(mkdtempSync(join(tempDir, 'docs-action-')), PAGES_TAR)
    this.#descriptor = openSync(this.#path, 'w')
    for (const file of files) this.add(file.path, file.read())
  }

  /** Whether there is nothing at this path yet, and no file in place of a folder above it. */
  isFree(path: string): boolean {
    for (let above = path; above !== ''; above = parentPath(above)) if (this.#files.has(above)) return false
    return !this.#folders.has(path)
  }

  add(path: string, content: Uint8Array | string): void {
    this.#addFolder(parentPath(path))
    this.#files.add(path)
    this.#write(`./${path}`, typeof content === 'string' ? Buffer.from(content) : content)
  }

  /** Returns the tar's path. */
  finish(): string {
    writeFileSync(this.#descriptor, Buffer.alloc(2 * BLOCK))
    closeSync(this.#descriptor)
    return this.#path
  }

  #addFolder(folder: string): void {
    if (this.#folders.has(folder)) return
    this.#folders.add(folder)
    this.#addFolder(parentPath(folder))
    this.#write(folder === '' ? './' : `./${folder}/`)
  }

  #write(path: string, content?: Uint8Array): void {
    const size = content?.length ?? 0
    const kind = content ? ({ type: 'File', mode: 0o644 } as const) : ({ type: 'Directory', mode: 0o755 } as const)
    const block = Buffer.alloc(BLOCK)
    new Header({ ...kind, path, size, uid: 0, gid: 0, mtime: this.#time }).encode(block)
    // Split over the header's two name fields, a long path would lose its "./".
    const fitsHeader = path.length < 100 && Buffer.byteLength(path) === path.length
    const longName = fitsHeader ? [] : [new Pax({ path }).encode()]
    const body = content ? [content, Buffer.alloc(-size & (BLOCK - 1))] : []
    writeFileSync(this.#descriptor, Buffer.concat([...longName, block, ...body]))
  }
}
