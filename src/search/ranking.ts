import { closenessOf, type Field, fillOf, UNKNOWN } from './fields.js'
import type { Query } from './query.js'

export interface RankedPage {
  page: number
  /** Where a result should lead. */
  field: Field
  score: number
  tier: number
}

/** Only the pages of the best tier that any page reaches are results. */
export const TIER = { none: 0, mostWords: 1, allWords: 2, asTyped: 3 }

/** Far enough apart that no amount of repetition lifts a word into the next kind of field. */
const WEIGHT = { title: 12, heading: 4, description: 2.2, body: 1 }
/** Lifts a heading that is the whole phrase above a title that merely contains it. */
const EXACT = 3.2
/** For an identifier in one piece, against a title or heading that has some of its parts. */
const IDENTIFIER = 8
const QUOTED = 2

export function rankPages(query: Query, pages: Map<number, Field[]>, pageCount: number): RankedPage[] {
  const weights = weightsOf(query, [...pages.values()], pageCount)
  const ranked = [...pages].map(([page, fields]) => ({ page, ...judge(query, weights, fields) }))
  const best = ranked.reduce((tier, page) => Math.max(tier, page.tier), TIER.mostWords)
  return ranked.filter(({ tier }) => tier === best).sort((a, b) => b.score - a.score || a.page - b.page)
}

/** Each slot's share of the query: the fewer pages have it, the more. */
function weightsOf({ slots }: Query, pages: Field[][], pageCount: number): number[] {
  const rarities = slots.map(({ optional }, slot) => {
    const having = pages.filter((fields) => fields.some(({ qualities }) => qualities[slot])).length
    return Math.log(1.5 + pageCount / (having + 1)) * (optional ? 0.2 : 1)
  })
  const total = sum(rarities)
  return rarities.map((rarity) => rarity / total)
}

function judge(query: Query, weights: number[], fields: Field[]): Omit<RankedPage, 'page'> {
  const { slots } = query
  const title = fields.find(({ kind }) => kind === 'title')
  const strengths = slots.map(() => 0)
  const uses = slots.map(() => 0)
  const together = slots.map(({ joined }) => !joined)
  let [field, appeal, score] = [fields[0] as Field, 0, 0]

  for (const candidate of fields) {
    const closeness = closenessOf(candidate)
    const own = scoreOf(query, weights, candidate, closeness)
    let beyondTitle = 0
    candidate.qualities.forEach((quality, slot) => {
      const strength = WEIGHT[candidate.kind] * quality ** 2
      strengths[slot] = Math.max(strengths[slot] ?? 0, strength)
      together[slot] ||= (closeness[slot] ?? 0) >= UNKNOWN
      if (!title?.qualities[slot]) beyondTitle += strength * (weights[slot] ?? 0)
    })
    for (const { match } of candidate.hits)
      uses[match.source.from] = (uses[match.source.from] ?? 0) + match.quality ** 2
    score = Math.max(score, own)
    // When the title has only some of the words, the reader wants the section that has the others.
    const ownAppeal = candidate === title && !hasAll(query, title.qualities) ? own / 100 : own + beyondTitle
    if (ownAppeal > appeal) [field, appeal] = [candidate, ownAppeal]
  }

  score += sum(weights.map((weight, slot) => weight * (0.3 * (strengths[slot] ?? 0) + 0.7 * saturate(uses[slot] ?? 0))))
  const hasMost = slots.length > 2 && sum(weights.filter((_, slot) => strengths[slot])) > 0.5
  if (!hasAll(query, strengths)) return { field, score, tier: hasMost ? TIER.mostWords : TIER.none }
  return { field, score, tier: hasAll(query, together) ? TIER.asTyped : TIER.allWords }
}

function scoreOf(query: Query, weights: number[], field: Field, closeness: number[]): number {
  const { kind, hits, qualities, length } = field
  const coverage = sum(weights.map((weight, slot) => weight * (qualities[slot] ?? 0)))
  const joints = Math.max(closeness.length - 1, 1)
  const order = sum(closeness) / joints
  const phrase = 1 + 2 * order ** 2
  // The longer a phrase, the less likely that a text has it by chance.
  const quoted = hasAll(query, qualities) ? QUOTED * Math.min(joints - 1, 4) * order ** 4 : 0
  const fill = length ? fillOf(field) : 0
  const exact = query.isPhrase && fill === 1 && hasAll(query, qualities) ? EXACT : 1
  const focus = 1 + 0.5 * (length ? fill : saturate(hits.length / qualities.length))

  let [name, flag] = [0, 0]
  for (const { match } of hits) {
    const { kind: asked, from, to } = match.source
    const share = (match.quality ** 2 * (to - from)) / qualities.length
    if (asked === 'whole' && to - from > 1) name = Math.max(name, share)
    if (asked === 'flag') flag = Math.max(flag, share)
  }
  return coverage ** 2 * phrase * (WEIGHT[kind] * focus * exact + quoted + IDENTIFIER * (name + 3 * flag))
}

function hasAll({ slots }: Query, found: (number | boolean)[]): boolean {
  return slots.every(({ optional }, slot) => optional || found[slot])
}

/** From 0 toward 1, each further use counting for less. */
function saturate(uses: number): number {
  return uses / (uses + 4)
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0)
}
