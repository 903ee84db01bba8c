import { align, type Stretch } from './align.js'
import type { DiffToken } from './words.js'

/** Pairs up equal tokens. Two changes with only a `bridge` between them read better as one. */
export function alignWords(before: DiffToken[], after: DiffToken[], bridge = /^[ \t]+$/): Stretch<DiffToken>[] {
  // Left to itself, a diff would match the spaces and signs of the common end with earlier ones.
  const end = commonEnd(before, after)
  const stretches = [
    ...align(before.slice(0, before.length - end), after.slice(0, after.length - end), [areSame]),
    ...align(before.slice(before.length - end), after.slice(after.length - end), [areSame]),
  ]
  const joined: Stretch<DiffToken>[] = []
  for (const [index, stretch] of stretches.entries()) {
    const last = joined.at(-1)
    const isBridge = bridge.test(stretch.after[0]?.text ?? '') && stretches[index + 1]?.isPair === false
    if (last?.isPair === false && (!stretch.isPair || isBridge)) {
      for (const side of ['before', 'after'] as const) for (const token of stretch[side]) last[side].push(token)
    } else joined.push(stretch)
  }
  return joined
}

function areSame(a: DiffToken | undefined, b: DiffToken | undefined): boolean {
  return a?.key === b?.key
}

/** How many tokens are the same at the end, not counting those that are the same at the start. */
function commonEnd(before: DiffToken[], after: DiffToken[]): number {
  const most = Math.min(before.length, after.length)
  let [start, end] = [0, 0]
  while (start < most && areSame(before[start], after[start])) start++
  while (start + end < most && areSame(before.at(-1 - end), after.at(-1 - end))) end++
  return end
}
