import { randomUUID } from 'node:crypto'
import { close, openSync, readSync, unlinkSync, writeSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { type Bytes, FileCopy, type FileReader } from './file-copy.js'
import { SharedBytes } from './shared-bytes.js'

/** Enough for about 1,000 pages and their Markdown copies. */
const MEMORY_BYTES = 32 * 2 ** 20

const closer = new FinalizationRegistry<number>((descriptor) => close(descriptor, () => {}))

/** Holds a site's texts as bytes: the first in memory, and the rest of a large site in a temporary file. */
export class Spool {
  readonly #memory = new SharedBytes()
  #overflow: TemporaryFile | undefined

  constructor(private room = MEMORY_BYTES) {}

  /** Call where so many texts are coming that memory would hold only a small part of them. */
  expectOverflow(): void {
    this.room = 0
  }

  of(text: string): Bytes {
    try {
      if (this.room <= 0) return (this.#overflow ??= new TemporaryFile()).add(text)
    } catch {
      this.room = Infinity // The temporary folder is full, or cannot be written.
    }
    const bytes = this.#memory.of(text)
    this.room -= bytes.length
    return bytes
  }
}

/** It loses its name at once, so nothing else can open it, and it is gone however the process ends. */
class TemporaryFile implements FileReader {
  readonly #descriptor: number
  /** Each text is named by the offset at which it starts. */
  readonly #sizes = new Map<string, number>()
  #end = 0

  constructor() {
    const path = join(tmpdir(), `docs-action-${randomUUID()}`)
    this.#descriptor = openSync(path, 'wx+', 0o600)
    closer.register(this, this.#descriptor)
    unlinkSync(path)
  }

  add(text: string): Bytes {
    if (!text) return Buffer.alloc(0)
    const [name, size] = [String(this.#end), Buffer.byteLength(text)]
    if (writeSync(this.#descriptor, text, this.#end) < size) throw new Error('the temporary folder is full')
    this.#sizes.set(name, size)
    this.#end += size
    return new FileCopy(this, name)
  }

  size(name: string): number {
    return this.#sizes.get(name) ?? 0
  }

  read(name: string): Buffer {
    return this.readPart(name, 0, Buffer.allocUnsafe(this.size(name)))
  }

  readPart(name: string, start: number, room: Buffer): Buffer {
    const length = Math.min(room.length, this.size(name) - start)
    return room.subarray(0, readSync(this.#descriptor, room, 0, length, Number(name) + start))
  }
}
