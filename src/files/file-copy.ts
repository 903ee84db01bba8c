import type { FileTree } from './tree.js'
import { MAX_POINTER_BYTES, UnfetchedError } from './unfetched.js'

export const PIECE_BYTES = 2 ** 20

export type FileReader = Pick<FileTree, 'size' | 'read' | 'readPart'>

/** A file that a site has as it is, such as one of the repository. Its bytes are read when they are needed, and never kept. */
export class FileCopy {
  constructor(
    readonly tree: FileReader,
    readonly file: string,
  ) {}

  get length(): number {
    return this.tree.size(this.file)
  }

  read(): Buffer {
    return this.tree.read(this.file)
  }

  /** Whether it is more than a Git LFS pointer. Any other fault shows when it is checked or read. */
  isFetched(): boolean {
    try {
      if (this.length < MAX_POINTER_BYTES) this.read()
      return true
    } catch (error) {
      return !(error instanceof UnfetchedError)
    }
  }

  /** Throws now what reading the file would throw later. */
  check(): void {
    if (!this.tree.readPart?.(this.file, 0, Buffer.alloc(0))) this.read()
  }

  /** Each piece overwrites the one before it. */
  *pieces(start = 0, end = this.length): Generator<Uint8Array, void> {
    const { tree, file } = this
    if (!tree.readPart || this.length <= PIECE_BYTES) return yield* piecesOf(this.read().subarray(start, end))
    const room = Buffer.allocUnsafe(PIECE_BYTES)
    while (start < end) {
      const piece = tree.readPart(file, start, room.subarray(0, end - start))
      if (piece.length === 0) return
      yield piece
      start += piece.length
    }
  }
}

/** What a file of a site holds. */
export type Bytes = Uint8Array | FileCopy

export function* piecesOf(bytes: Bytes): Generator<Uint8Array, void> {
  if (bytes instanceof FileCopy) return yield* bytes.pieces()
  for (let start = 0; start < bytes.length; start += PIECE_BYTES) yield bytes.subarray(start, start + PIECE_BYTES)
}

export function readWhole(bytes: Bytes): Uint8Array {
  return bytes instanceof FileCopy ? bytes.read() : bytes
}
