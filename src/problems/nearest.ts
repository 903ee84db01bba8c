import { distance } from 'fastest-levenshtein'

const MOST_EDITS = 3

/** The candidate that `word` is most likely a typo for, if it is likely to be one at all. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase()
  let [best, fewest]: [string | undefined, number] = [undefined, MOST_EDITS + 1]
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - wanted.length) >= fewest) continue
    const name = candidate.toLowerCase()
    const edits = editsBetween(wanted, name)
    if (edits < fewest && edits <= likelyEdits(wanted, name)) [best, fewest] = [candidate, edits]
  }
  return best
}

/** A problem's fix that names the nearest candidate. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  const match = nearest(word, candidates)
  return match === undefined ? undefined : `Did you mean "${match}"?`
}

/** Whether two names differ by one edit, or in letter case only. */
export function isOneEditAway(word: string, name: string): boolean {
  return Math.abs(word.length - name.length) <= 1 && editsBetween(word.toLowerCase(), name.toLowerCase()) <= 1
}

/**
 * Whether one name can hardly be anything but the other, mistyped: one separator differs, or one letter of a long word.
 * A first letter, a digit or the end of a short word makes another name: `async`, `python3`, `https`.
 */
export function isCertainTypo(word: string, name: string): boolean {
  const [a, b] = [word.toLowerCase(), name.toLowerCase()]
  if (a === b) return true
  const { start, differing } = withoutCommonEnds([...a], [...b])
  const [wrong, right] = differing.map((letters) => letters.join('')) as [string, string]
  const isSwap = wrong.length === 2 && right === [...wrong].reverse().join('')
  if (!isSwap && (wrong.length > 1 || right.length > 1)) return false
  if (/^[-_ ]+$/.test(wrong + right)) return a.match(/\d+/g)?.join() === b.match(/\d+/g)?.join()
  if (!/^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}]+$/u.test(wrong + right)) return false

  const before = /\p{L}*$/u.exec([...b].slice(0, start).join(''))?.[0].length ?? 0
  const after = /^\p{L}*/u.exec([...b].slice(start + right.length).join(''))?.[0].length ?? 0
  if (isSwap) return before + after >= 2
  return before > 0 && before + after >= (after === 0 ? 5 : 4)
}

/** Two neighbouring letters swapped are one edit, not two. */
function editsBetween(a: string, b: string): number {
  const edits = distance(a, b)
  if (edits !== 2 || a.length !== b.length) return edits
  const [wrong, right] = withoutCommonEnds([...a], [...b]).differing
  return wrong.length === 2 && wrong.toReversed().join('') === right.join('') ? 1 : edits
}

/** Only the words that differ count, so `reference/cli` is no nearer to `reference/api` than `cli` is to `api`. */
function likelyEdits(a: string, b: string): number {
  const { differing } = withoutCommonEnds(a.split(/[^\p{L}\p{N}]+/u), b.split(/[^\p{L}\p{N}]+/u))
  const [wrong, right] = differing.map((words) => words.join('')) as [string, string]
  if (wrong === right) return MOST_EDITS
  // Another number is another thing.
  if (/\d/.test(wrong) && wrong.replace(/\d/g, '') === right.replace(/\d/g, '')) return 0
  const length = Math.max(wrong.length, right.length)
  return length < 3 ? 0 : length < 7 ? 1 : length < 12 ? 2 : MOST_EDITS
}

function withoutCommonEnds(a: string[], b: string[]): { start: number; differing: [string[], string[]] } {
  const most = Math.min(a.length, b.length)
  let [start, end] = [0, 0]
  while (start < most && a[start] === b[start]) start++
  while (start + end < most && a.at(-1 - end) === b.at(-1 - end)) end++
  return { start, differing: [a.slice(start, a.length - end), b.slice(start, b.length - end)] }
}
