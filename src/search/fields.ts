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

const NEAR = 0.35
/** The closeness of a word without positions. */
export const UNKNOWN = 0.6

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
  const closeness = qualities.map(() => 0)
  if (qualities.filter(Boolean).length < 2) return closeness
  // The last slot with known positions. Those without are taken to fill the gap, where it has the right size.
  let anchor = -1
  let before = new Set<number>()
  qualities.forEach((quality, slot) => {
    const positions = positionsOf(hits, slot)
    if (quality && qualities[slot - 1] && (!before.size || !positions.size)) closeness[slot] = UNKNOWN
    if (quality && !positions.size) return
    const gap = slot - anchor
    const isAt = (...steps: number[]): boolean =>
      [...positions].some((position) => steps.some((step) => before.has(position - step)))
    // The parts of an identifier share a position.
    const isInStep = isAt(gap, 0)
    if (before.size && quality) {
      closeness.fill(isInStep ? 1 : isAt(-2, -1, 1, 2, 3, gap + 3) ? NEAR : 0, anchor + 1, slot + 1)
    }
    anchor = slot
    before = positions
  })
  return closeness
}

function positionsOf(hits: Hit[], slot: number): Set<number> {
  const positions = new Set<number>()
  for (const { match, position } of hits) {
    const { kind, from, to } = match.source
    if (position !== undefined && slot >= from && slot < to)
      positions.add(position + (kind === 'pair' ? slot - from : 0))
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
