import type { Row } from './format.js'

// Larger files mean fewer to write, and more to download that the reader never sees.
const SHARD_SIZE = 10_000
const TEXT_SIZE = 10_000

/** Cuts a table of keys and JSON values into shards, and gives each the shortest key that parts it from the last. */
export function packTable(table: Map<string, string>): { files: string[]; starts: string[] } {
  const shards: string[][] = []
  const starts: string[] = []
  let members: string[] = []
  let size = Infinity
  let previous = ''
  for (const key of [...table.keys()].sort()) {
    const member = `${JSON.stringify(key)}:${table.get(key)}`
    if (size + member.length > SHARD_SIZE) {
      shards.push((members = []))
      starts.push(shortestAfter(previous, key))
      size = 0
    }
    members.push(member)
    size += member.length
    previous = key
  }
  return { files: shards.map((shard) => `{${shard.join(',')}}`), starts }
}

function shortestAfter(previous: string, key: string): string {
  let shared = 0
  while (shared < previous.length && previous[shared] === key[shared]) shared++
  return key.slice(0, shared + 1)
}

/** Small pages share a text file, and a long one has several, so that an excerpt costs about the same everywhere. */
export function packTexts(pages: Row[][]): { files: string[]; counts: number[] } {
  const texts: Row[][] = []
  let text: Row[] = []
  let size = Infinity
  for (const rows of pages) {
    const pageSize = rows.reduce((sum, row) => sum + sizeOf(row), 0)
    for (const [index, row] of rows.entries()) {
      if (size + (index === 0 ? pageSize : sizeOf(row)) > TEXT_SIZE) {
        texts.push((text = rows.slice(0, 1)))
        size = 0
      }
      text.push(row)
      size += sizeOf(row)
    }
  }
  return { files: texts.map((rows) => JSON.stringify(rows)), counts: texts.map((rows) => rows.length - 1) }
}

function sizeOf([link, heading, text]: Row): number {
  return link.length + heading.length + text.length
}
