import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let limit = Math.min(wanted.length - 1, Math.max(2, Math.floor(wanted.length / 3)))
  let best: string | undefined
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue
    const edits = slips(wanted, candidate.toLowerCase())
    if (edits <= limit) [best, limit] = [candidate, edits - 1]
  }
  return best
}

/** Two letters swapped are one slip, not two. */
function slips(a: string, b: string): number {
  const edits = distance(a, b)
  return edits === 2 && [...a].sort().join('') === [...b].sort().join('') ? 1 : edits
}

/** A problem's fix that names the nearest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates)
  return match === undefined ? undefined : `Did you mean "${match}"?`
}
