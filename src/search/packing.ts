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
  /** For each shard, the members of its JSON object. */
  readonly members: string[][] = []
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
      this.members.push([])
      this.size = 0
    }
    this.members.at(-1)?.push(member)
    this.size += size
    this.previous = key
  }
}

/** Short pages share a text file, and a long one has several, so that an excerpt costs about the same everywhere. */
export function packTexts(pages: Row[][], fileSize: number): Row[][] {
  const texts: Row[][] = []
  let size = Infinity
  for (const rows of pages) {
    for (const row of rows) {
      const rowSize = row[0].length + row[1].length + row[2].length
      if (size + rowSize > fileSize) {
        texts.push(rows.slice(0, 1))
        size = 0
      }
      texts.at(-1)?.push(row)
      size += rowSize
    }
  }
  return texts
}
