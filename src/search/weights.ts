import type { Field } from './fields.js'
import type { Query } from './query.js'

/** A query, and each slot's share of it. */
export interface WeightedQuery extends Query {
  weights: number[]
}

const OPTIONAL = 0.05

/** The fewer pages have a word, the more it counts. One that no page has is left out, so that the rest may match. */
export function weighQuery(query: Query, pages: Field[][], pageCount: number): WeightedQuery {
  const counts = query.slots.map(
    (_, slot) => pages.filter((fields) => fields.some(({ qualities }) => qualities[slot])).length,
  )
  const slots = query.slots.map((slot, at) => ({ ...slot, optional: slot.optional || !counts[at] }))
  const rarities = counts.map(
    (count, at) => count && Math.log(1.5 + pageCount / (count + 1)) * (slots[at]?.optional ? OPTIONAL : 1),
  )
  const total = sum(rarities)
  return { ...query, slots, weights: rarities.map((rarity) => rarity / total) }
}

/** The mean of a value for each slot, by their weights. */
export function weighted({ weights }: WeightedQuery, values: number[]): number {
  return weights.reduce((total, weight, slot) => total + weight * (values[slot] ?? 0), 0)
}

export function hasAll({ slots }: Query, found: (number | boolean)[]): boolean {
  return slots.every(({ optional }, slot) => optional || found[slot])
}

/** From 0 toward 1, each further use counting for less. */
export function saturate(uses: number, usesForHalf: number): number {
  return uses / (uses + usesForHalf)
}

export function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
