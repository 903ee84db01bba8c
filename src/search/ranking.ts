import { scoreField } from './field-score.js'
import { closenessOf, type Field, UNKNOWN } from './fields.js'
import type { Entry } from './format.js'
import { hasAll, saturate, sum, weighted, type WeightedQuery } from './weights.js'

export interface RankedPage {
  page: number
  fields: Field[]
  score: number
  /** The best quality found for each slot. */
  qualities: number[]
  /** Whether it has each identifier of the query in one piece. */
  hasIdentifiers: boolean
}

type ByKind = Partial<Record<Field['kind'], number>>

/** What makes a page the one about a word: it is named after it, uses it often, and is linked to by it. */
const SIGNAL = { named: 3, used: 4, linked: 2 }
const NAMING: ByKind = { title: 1, keyword: 1, name: 0.8, folder: 0.3 }
const USING: ByKind = { description: 3, heading: 2, body: 1 }
const LINKING: ByKind = { link: 1 }
/** In a page of the usual length. */
const USES_FOR_HALF = 3
const LINKS_FOR_HALF = 1.5
/** For the parts of an identifier that lie apart, and a flag without its dashes. */
const SCATTERED = 0.3
const ASIDE = 0.55
/** A page that lacks a word is listed only with this share of the best score. */
const LEAST_SHARE = 0.3

/** The results, best first. */
export function rankPages(query: WeightedQuery, pages: Map<number, Field[]>, entry: Entry): RankedPage[] {
  if (query.slots.every(({ optional }) => optional)) return []
  const lengths = entry.sizes.map((size) => size ** 2)
  const usualLength = sum(lengths) / lengths.length
  const asides = new Set(query.asksForChanges ? [] : entry.asides)
  const ranked = [...pages].map(([page, fields]) => {
    const judged = judge(query, fields, (lengths[page] ?? 0) / usualLength)
    const boost = (entry.boosts[page] ?? 0) * (asides.has(page) ? ASIDE : 1)
    return { ...judged, page, fields, score: judged.score * boost }
  })
  ranked.sort((a, b) => b.score - a.score || a.page - b.page)

  const isIdentifier = query.slots.every(({ joined }, slot) => joined || slot === 0)
  const withIdentifier = isIdentifier ? ranked.filter(({ hasIdentifiers }) => hasIdentifiers) : []
  const least = LEAST_SHARE * (ranked[0]?.score ?? 0)
  return (withIdentifier.length ? withIdentifier : ranked).filter(
    ({ score, qualities }) => score >= least || hasAll(query, qualities),
  )
}

function judge(query: WeightedQuery, fields: Field[], relativeLength: number): Omit<RankedPage, 'page' | 'fields'> {
  const bySlot = (value: (slot: number) => number): number[] => query.slots.map((_, slot) => value(slot))
  const best = (value: (field: Field) => number): number =>
    fields.reduce((most, field) => Math.max(most, value(field)), 0)

  const qualities = bySlot((slot) => best((field) => field.qualities[slot] ?? 0))
  const isInStep = query.slots.map(
    ({ joined }, slot) => !joined || best((field) => closenessOf(field, query)[slot] ?? 0) >= UNKNOWN,
  )
  const lacked = query.terms.filter(
    (term) => term.kind === 'flag' && !fields.some(({ hits }) => hits.some(({ match }) => match.source === term)),
  )
  const isAsTyped = (slot: number): boolean =>
    !!isInStep[slot] && isInStep[slot + 1] !== false && !lacked.some(({ from }) => from === slot)
  const coverage = bySlot((slot) => (qualities[slot] ? (isAsTyped(slot) ? 1 : SCATTERED) : 0))

  const named = bySlot((slot) => best((field) => (NAMING[field.kind] ?? 0) * (field.qualities[slot] ?? 0) ** 2))
  const used = bySlot((slot) => saturate(count(fields, slot, USING), (USES_FOR_HALF * (1 + relativeLength)) / 2))
  const linked = bySlot((slot) => saturate(count(fields, slot, LINKING), LINKS_FOR_HALF))
  const about =
    SIGNAL.named * weighted(query, named) +
    SIGNAL.used * weighted(query, used) +
    SIGNAL.linked * weighted(query, linked)

  // The root keeps one lucky heading from outweighing all that the page is about.
  const score = weighted(query, coverage) * (about + Math.sqrt(best((field) => scoreField(query, field))))
  return { score, qualities, hasIdentifiers: isInStep.every(Boolean) }
}

function count(fields: Field[], slot: number, worth: ByKind): number {
  let total = 0
  for (const { kind, hits } of fields) {
    for (const { match, use } of hits) {
      if (slot >= match.source.from && slot < match.source.to)
        total += (worth[kind] ?? 0) * use.count * match.quality ** 2
    }
  }
  return total
}
