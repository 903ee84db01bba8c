import type { LabelKind } from './format.js'
import type { IndexReader } from './index-reader.js'
import type { Match } from './matching.js'
import type { Query } from './query.js'
import type { Use } from './uses.js'

export interface Hit {
  match: Match
  use: Use
}

/** A title, description, heading, section's text or label that holds some of the query. */
export interface Field {
  row: number
  kind: 'title' | 'heading' | 'description' | 'body' | LabelKind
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
  const fields = new Map<string, Field>()

  function fieldOf({ row, part, length = 0 }: Use): Field {
    let field = fields.get(part + row)
    if (!field) {
      const page = index.pageOf(row)
      const isCard = row === index.firstRowOf(page)
      const kind = part === 'head' ? (isCard ? 'title' : 'heading') : part === 'body' && isCard ? 'description' : part
      fields.set(part + row, (field = { row, kind, length, hits: [], qualities: Array<number>(slotCount).fill(0) }))
      if (!pages.get(page)?.push(field)) pages.set(page, [field])
    }
    return field
  }

  for (const match of matches) {
    const { uses, source, quality } = match
    for (const use of uses) {
      const field = fieldOf(use)
      field.hits.push({ match, use })
      for (let slot = source.from; slot < source.to; slot++) {
        field.qualities[slot] = Math.max(field.qualities[slot] ?? 0, quality)
      }
    }
  }
  return pages
}

/** For each slot, how closely it follows the one before: 1 as in the query, 0 for far apart or absent. */
export function closenessOf({ hits, qualities }: Field, { slots }: Query): number[] {
  const closeness = qualities.map(() => 0)
  if (qualities.filter(Boolean).length < 2) return closeness
  // The last slot with known positions. Those without are taken to fill the gap, where it has the right size.
  let anchor = -1
  let before = new Set<number>()
  qualities.forEach((quality, slot) => {
    const positions = positionsOf(hits, slot)
    if (quality && qualities[slot - 1] && (!before.size || !positions.size)) closeness[slot] = UNKNOWN
    if ((quality || slots[slot]?.optional) && !positions.size) return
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
  for (const { match, use } of hits) {
    const { position } = use
    const { kind, from, to } = match.source
    if (position !== undefined && slot >= from && slot < to)
      positions.add(position + (kind === 'pair' ? slot - from : 0))
  }
  return positions
}

/** How much of a title or heading the query accounts for. */
export function fillOf({ hits, length }: Field): number {
  const filled = new Map<number, number>()
  for (const { match, use } of hits) {
    const { position = 0 } = use
    filled.set(position, Math.min((filled.get(position) ?? 0) + (match.isPart ? 0.5 : 1), 1))
    if (match.source.kind === 'pair') filled.set(position + 1, 1)
  }
  return Math.min([...filled.values()].reduce((sum, share) => sum + share) / length, 1)
}
