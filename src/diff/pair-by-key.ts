import { addToGroup } from '../formats/groups.js'

/** Pairs the items that have the same key. Those that share one are paired in order. */
export function pairByKey<Item>(
  before: Iterable<Item>,
  after: Iterable<Item>,
  oldKeyOf: (item: Item) => string,
  keyOf = oldKeyOf,
): { before: Item; after: Item }[] {
  const waiting = new Map<string, Item[]>()
  for (const item of [...before].reverse()) {
    const key = oldKeyOf(item)
    addToGroup(waiting, key, item)
  }
  return [...after].flatMap((item) => {
    const former = waiting.get(keyOf(item))?.pop()
    return former === undefined ? [] : [{ before: former, after: item }]
  })
}
