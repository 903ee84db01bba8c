import { COUNTED, decodeNumbers, HEAD_LENGTHS } from './format.js'
import type { IndexReader } from './index-reader.js'
import type { Match } from './matching.js'

export interface Hit {
  match: Match
  /** Unknown for the commonest terms. */
  position: number | undefined
}

/** A title, description, heading or section's text that holds some of the query. */
export interface Field {
  row: number
  kind: 'title' | 'heading' | 'description' | 'body'
  /** In positions. Known for titles and headings only. */
  length: number
  hits: Hit[]
  /** The best quality found for each slot. */
  qualities: number[]
}

/** The fields that the matches point at, by page. */
export function fieldsOf(index: IndexReader, matches: Match[], slotCount: number): Map<number, Field[]> {
  const pages = new Map<number, Field[]>()
  const fields = new Map<number, Field>()

  function fieldAt(row: number, inHead: boolean): Field {
    const key = row * 2 + Number(inHead)
    let field = fields.get(key)
    if (!field) {
      const page = index.pageOf(row)
      const isCard = row === index.firstRowOf(page)
      const kind = inHead ? (isCard ? 'title' : 'heading') : isCard ? 'description' : 'body'
      fields.set(key, (field = { row, kind, length: 0, hits: [], qualities: Array<number>(slotCount).fill(0) }))
      if (!pages.get(page)?.push(field)) pages.set(page, [field])
    }
    return field
  }

  for (const match of matches) {
    const { inHead, postings, source, quality } = match
    const numbers = decodeNumbers(postings)
    for (let at = 0, row = 0; at < numbers.length; at += 2) {
      const field = fieldAt((row += numbers[at] ?? 0), inHead)
      const value = numbers[at + 1] ?? 0
      if (inHead) field.length = value % HEAD_LENGTHS
      if (postings[0] !== COUNTED)
        field.hits.push({ match, position: inHead ? Math.floor(value / HEAD_LENGTHS) : value })
      else for (let use = 0; use < value; use++) field.hits.push({ match, position: undefined })
      for (let slot = source.from; slot < source.to; slot++) {
        field.qualities[slot] = Math.max(field.qualities[slot] ?? 0, quality)
      }
    }
  }
  return pages
}

/** For each slot, how closely it follows the one before: 1 as in the query, 0 for far apart or absent. */
export function closenessOf({ hits, qualities }: Field): number[] {
  return qualities.map((quality, slot) => {
    if (!quality || !qualities[slot - 1]) return 0
    const before = positionsOf(hits, slot - 1)
    let best = 0
    for (const position of positionsOf(hits, slot)) {
      if (position === undefined || before.has(undefined)) best = Math.max(best, 0.5)
      else if (before.has(position - 1) || before.has(position)) return 1
      else if ([-2, -3, -4, 1, 2].some((step) => before.has(position + step))) best = Math.max(best, 0.35)
    }
    return best
  })
}

function positionsOf(hits: Hit[], slot: number): Set<number | undefined> {
  const positions = new Set<number | undefined>()
  for (const { match, position } of hits) {
    const { kind, from, to } = match.source
    if (slot < from || slot >= to) continue
    positions.add(kind === 'pair' && position !== undefined ? position + slot - from : position)
  }
  return positions
}

/** How much of a title or heading the query accounts for. */
export function fillOf({ hits, length }: Field): number {
  const filled = new Map<number, number>()
  for (const { match, position = 0 } of hits) {
    filled.set(position, Math.min((filled.get(position) ?? 0) + (match.isPart ? 0.5 : 1), 1))
    if (match.source.kind === 'pair') filled.set(position + 1, 1)
  }
  return Math.min([...filled.values()].reduce((sum, share) => sum + share) / length, 1)
}
