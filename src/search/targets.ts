import { scoreField } from './field-score.js'
import type { Field } from './fields.js'
import { hasAll, weighted, type WeightedQuery } from './weights.js'

interface Candidate {
  field: Field
  appeal: number
  /** Of the query, by the row and the page's title together. */
  coverage: number
  /** Whether it does more than repeat a word of the title in passing. */
  isNotable: boolean
}

/** Links to a section show that it is the one to read. */
const LINKED = 1.5
const LEAST_COVERAGE = 0.9
const PASSING_USES = 2

/** Where in a page a result may lead, best first: a field of each row that has as much of the query as the first. */
export function targetsIn(query: WeightedQuery, fields: Field[]): Field[] {
  const inTitle = fields.find(({ kind }) => kind === 'title')?.qualities ?? []
  const rows = new Map<number, Field[]>()
  for (const field of fields) if (!rows.get(field.row)?.push(field)) rows.set(field.row, [field])
  const [first, ...rest] = [...rows.values()]
    .map((row) => candidateOf(query, row, inTitle))
    .sort((a, b) => b.appeal - a.appeal)
  if (!first) return []
  const others = rest.filter(({ isNotable, coverage }) => isNotable && coverage >= LEAST_COVERAGE * first.coverage)
  return [first, ...others].map(({ field }) => field)
}

function candidateOf(query: WeightedQuery, row: Field[], inTitle: number[]): Candidate {
  const has = (slot: number): boolean => row.some(({ qualities }) => qualities[slot])
  const beyondTitle = weighted(
    query,
    query.slots.map(({ optional }, slot) => Number(!optional && !inTitle[slot] && has(slot))),
  )
  const scored = row.map((field) => {
    // When the title has only some of the words, the reader wants the section that has the others.
    const isPartial = field.kind === 'title' && !hasAll(query, inTitle)
    return { field, score: scoreField(query, field) / (isPartial ? 100 : 1) }
  })
  const { field, score } = scored.reduce((best, other) => (other.score > best.score ? other : best))
  const hasKind = (wanted: Field['kind']): boolean => row.some(({ kind }) => kind === wanted)
  const isText = hasKind('heading') || hasKind('body')
  return {
    field,
    appeal: (score + (isText ? beyondTitle * (hasKind('heading') ? 4 : 1) : 0)) * (hasKind('link') ? LINKED : 1),
    coverage: weighted(
      query,
      query.slots.map((_, slot) => Number(has(slot) || !!inTitle[slot])),
    ),
    isNotable:
      isText && (beyondTitle > 0 || hasKind('heading') || field.hits.length > PASSING_USES * query.slots.length),
  }
}
