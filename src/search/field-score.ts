import { closenessOf, type Field, fillOf } from './fields.js'
import { hasAll, saturate, sum, weighted, type WeightedQuery } from './weights.js'

const WEIGHT: Partial<Record<Field['kind'], number>> = { title: 12, keyword: 12, heading: 4, description: 2.2, body: 1 }
/** Lifts a heading that is the whole phrase above a title that merely contains it. */
const EXACT = 3.2
/** For an identifier in one piece, against a title or heading that has some of its parts. */
const IDENTIFIER = 8
const QUOTED = 2

/** How well one title, heading or text answers a query on its own. */
export function scoreField(query: WeightedQuery, field: Field): number {
  const { kind, hits, qualities, length } = field
  const weight = WEIGHT[kind]
  if (!weight) return 0
  const isComplete = hasAll(query, qualities)

  // That a text opens with "how do I" as well says nothing.
  const isRequired = query.slots.map(({ optional }) => !optional)
  const joints = closenessOf(field, query).slice(isRequired.indexOf(true) + 1, isRequired.lastIndexOf(true) + 1)
  const order = sum(joints) / Math.max(joints.length, 1)
  // The longer a phrase, the less likely that a text has it by chance.
  const quoted = isComplete ? QUOTED * Math.min(joints.length - 1, 4) * order ** 4 : 0

  const fill = length ? fillOf(field) : 0
  const exact = isComplete && fill === 1 && (query.isPhrase || kind === 'title') ? EXACT : 1
  const focus = 1 + 0.5 * (length ? fill : saturate(hits.length / qualities.length, 4))
  const own = weight * focus * exact + quoted + IDENTIFIER * identifierShare(field)
  return weighted(query, qualities) ** 2 * (1 + 2 * order ** 2) * own
}

function identifierShare({ hits, qualities }: Field): number {
  let [name, flag] = [0, 0]
  for (const { match } of hits) {
    const { kind, from, to } = match.source
    const share = (match.quality ** 2 * (to - from)) / qualities.length
    if (kind === 'whole' && to - from > 1) name = Math.max(name, share)
    if (kind === 'flag') flag = Math.max(flag, share)
  }
  return name + 3 * flag
}
