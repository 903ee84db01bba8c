import { createHash } from 'node:crypto'
import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { parentPath } from '../../files/paths.js'
import type { OutputFile } from './output-files.js'

const PENDING_BYTES = 2 ** 18

export function hashOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex')
}

/** One hash for a set of files, given the hash of each by its path. */
export function digestOf(hashes: ReadonlyMap<string, string>): string {
  return hashOf(JSON.stringify([...hashes].sort(([a], [b]) => (a < b ? -1 : 1))))
}

/** A temporary file that a site is packed into, one file after another. A subclass gives the format. */
export abstract class SiteArchive {
  /** The SHA-256 of each file so far, by its path. */
  readonly hashes = new Map<string, string>()
  readonly #folders = new Set<string>()
  readonly #path: string
  readonly #descriptor: number
  /** Most pieces are small, and are written together. */
  readonly #pending = Buffer.allocUnsafe(PENDING_BYTES)
  #pendingLength = 0
  #isOpen = true

  constructor(tempDir: string, name: string) {
    this.#path = join(mkdtempSync(join(tempDir, 'docs-action-')), name)
    this.#descriptor = openSync(this.#path, 'w')
  }

  /** Whether there is nothing at this path yet, and no file in place of a folder above it. */
  isFree(path: string): boolean {
    for (let above = path; above !== ''; above = parentPath(above)) if (this.hashes.has(above)) return false
    return !this.#folders.has(path)
  }

  add(path: string, content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    this.addFiles([{ path, size: bytes.length, read: () => [bytes] }])
  }

  addFiles(files: OutputFile[]): this {
    for (const file of files) {
      const hash = createHash('sha256')
      this.#addFolder(parentPath(file.path))
      this.writeHeader(file.path, file.size)
      for (const piece of file.read()) {
        hash.update(piece)
        this.write(piece)
      }
      this.writeTrailer(file.size)
      this.hashes.set(file.path, hash.digest('hex'))
    }
    return this
  }

  /** Returns the archive's path. */
  finish(): string {
    if (this.#isOpen) {
      this.writeEnd()
      this.#flush()
      closeSync(this.#descriptor)
    }
    this.#isOpen = false
    return this.#path
  }

  remove(): void {
    rmSync(dirname(this.finish()), { recursive: true, force: true })
  }

  protected write(content: Uint8Array | string): void {
    const bytes = typeof content === 'string' ? Buffer.from(content) : content
    if (this.#pendingLength + bytes.length > PENDING_BYTES) this.#flush()
    if (bytes.length > PENDING_BYTES) return writeFileSync(this.#descriptor, bytes)
    this.#pending.set(bytes, this.#pendingLength)
    this.#pendingLength += bytes.length
  }

  /** A folder has no size. */
  protected abstract writeHeader(path: string, size?: number): void
  protected abstract writeTrailer(size: number): void
  protected abstract writeEnd(): void

  #flush(): void {
    writeFileSync(this.#descriptor, this.#pending.subarray(0, this.#pendingLength))
    this.#pendingLength = 0
  }

  #addFolder(folder: string): void {
    if (this.#folders.has(folder)) return
    this.#folders.add(folder)
    this.#addFolder(parentPath(folder))
    this.writeHeader(folder)
  }
}
