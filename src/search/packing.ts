import { SharedBytes } from '../files/shared-bytes.js'
import type { Row } from './format.js'

/**
 * About how many characters a file holds. A reader downloads a few dozen files while typing a query, and each file
 * costs the build time. Past a thousand pages they grow, so that their number and the entry file stay in bounds.
 */
export function fileSizeFor(pageCount: number): number {
  return 4400 * Math.sqrt(Math.max(pageCount / 1000, 1))
}

/** Collects the members of a table, in the order of their keys, into shards. */
export class ShardPacker {
  /** For each shard, the shortest key that parts it from the one before. */
  readonly starts: string[] = []
  private readonly files: Uint8Array[] = []
  private readonly bytes = new SharedBytes()
  /** Of the last shard's JSON object. */
  private readonly members: string[] = []
  private size = Infinity
  private previous = ''

  constructor(private readonly fileSize: number) {}

  /** Keys hold nothing that JSON escapes. */
  add(key: string, json: string): void {
    const member = `"${key}":${json}`
    // Encoded numbers hardly compress, and words do.
    const size = json.length < 3 ? member.length / 3 : member.length * 0.7
    if (this.size + size > this.fileSize) {
      let shared = 0
      while (shared < this.previous.length && this.previous[shared] === key[shared]) shared++
      this.starts.push(key.slice(0, shared + 1))
      this.closeFile()
      this.size = 0
    }
    this.members.push(member)
    this.size += size
    this.previous = key
  }

  finish(): Uint8Array[] {
    this.closeFile()
    return this.files
  }

  private closeFile(): void {
    if (this.members.length > 0) this.files.push(this.bytes.of(`{${this.members.splice(0).join(',')}}`))
  }
}

/** Short pages share a text file, and a long one has several, so that an excerpt costs about the same everywhere. */
export class TextPacker {
  /** For each file, how many rows it holds after the card that opens it. */
  readonly rowCounts: number[] = []
  private readonly files: Uint8Array[] = []
  private readonly bytes = new SharedBytes()
  private open: Row[] = []
  private size = Infinity

  constructor(private readonly fileSize: number) {}

  addPage(rows: Row[]): void {
    for (const row of rows) {
      const rowSize = row[0].length + row[1].length + row[2].length
      if (this.size + rowSize > this.fileSize) {
        this.closeFile()
        this.open = rows.slice(0, 1)
        this.size = 0
      }
      this.open.push(row)
      this.size += rowSize
    }
  }

  finish(): Uint8Array[] {
    this.closeFile()
    return this.files
  }

  private closeFile(): void {
    if (this.open.length === 0) return
    this.rowCounts.push(this.open.length - 1)
    this.files.push(this.bytes.of(JSON.stringify(this.open.splice(0))))
  }
}
