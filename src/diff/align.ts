import { diffArrays } from 'diff'

/** Two items that stand for each other, or else the items between two such pairs. */
export interface Stretch<Item> {
  isPair: boolean
  before: Item[]
  after: Item[]
}

/** A diff takes the square of its number of edits. This holds that square to a multiple of the input's length. */
const STEPS_PER_ITEM = 100
/** Only a huge text that repeats itself gets this far. */
const TIMEOUT_MS = 2000

/**
 * Pairs up two lists in order, by the first test and then, among what is left, by each of the next.
 * Lists that differ too much to be compared quickly are left unpaired.
 */
export function align<Item>(before: Item[], after: Item[], tests: ((a: Item, b: Item) => boolean)[]): Stretch<Item>[] {
  const [comparator, ...looser] = tests
  if (before.length + after.length === 0) return []
  if (!comparator || before.length === 0 || after.length === 0) return [{ isPair: false, before, after }]
  const maxEditLength = Math.ceil(Math.sqrt((before.length + after.length) * STEPS_PER_ITEM))
  const changes = diffArrays(before, after, { comparator, maxEditLength, timeout: TIMEOUT_MS }) ?? []

  const stretches: Stretch<Item>[] = []
  let [beforeDone, afterDone, beforeAt, afterAt] = [0, 0, 0, 0]
  const alignGap = (beforeEnd?: number, afterEnd?: number): void => {
    const gap = align(before.slice(beforeDone, beforeEnd), after.slice(afterDone, afterEnd), looser)
    for (const stretch of gap) stretches.push(stretch)
  }
  for (const { added, removed, count } of changes) {
    if (removed) beforeAt += count
    else if (added) afterAt += count
    else {
      alignGap(beforeAt, afterAt)
      for (let left = count; left > 0; left--) {
        stretches.push({ isPair: true, before: [before[beforeAt++] as Item], after: [after[afterAt++] as Item] })
      }
      ;[beforeDone, afterDone] = [beforeAt, afterAt]
    }
  }
  alignGap()
  return stretches
}
