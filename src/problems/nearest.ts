import { distance } from 'fastest-levenshtein'

/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let limit = Math.max(2, Math.floor(wanted.length / 3))
  let best: string | undefined
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) > limit) continue
    const edits = distance(wanted, candidate.toLowerCase())
    if (edits <= limit && edits < wanted.length) [best, limit] = [candidate, edits - 1]
  }
  return best
}

/** A problem's fix that names the nearest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates)
  return match === undefined ? undefined : `Did you mean "${match}"?`
}
