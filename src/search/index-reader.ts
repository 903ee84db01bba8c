import { cardKey, type Entry, type Row, type Shard, shardName, type TextFile, textName } from './format.js'

export type FetchText = (file: string) => Promise<string>

/** One version of an index, fetched piece by piece. */
export interface IndexReader {
  entry: Entry
  pageOf(row: number): number
  /** The row of a page's card. */
  firstRowOf(page: number): number
  /** The members with keys from `low` to `high`, as far as the first `maxShards` files hold them. */
  range(low: string, high: string, maxShards: number): Promise<[key: string, value: string][]>
  card(term: string, page: number): Promise<Row | undefined>
  textFileOf(row: number): number
  /** A row and its page's card, from their text file. */
  text(row: number): Promise<[card: Row, row: Row]>
}

export function readIndex(entry: Entry, fetchText: FetchText): IndexReader {
  const files = new Map<string, Promise<unknown>>()
  const [pageStarts, textStarts] = [startsOf(entry.pages), startsOf(entry.texts)]
  const pageOf = (row: number): number => lastUpTo(pageStarts, row)
  const firstRowOf = (page: number): number => pageStarts[page] ?? 0
  const shard = (index: number): Promise<Shard> => load(shardName(entry.version, index))

  function load<Content>(name: string): Promise<Content> {
    let file = files.get(name)
    if (!file) {
      files.set(name, (file = fetchText(name).then((text): unknown => JSON.parse(text))))
      file.catch(() => files.delete(name))
    }
    return file as Promise<Content>
  }

  return {
    entry,
    pageOf,
    firstRowOf,
    async range(low, high, maxShards) {
      const first = Math.max(lastUpTo(entry.shards, low), 0)
      const length = Math.min(lastUpTo(entry.shards, high) - first + 1, maxShards)
      const shards = await Promise.all(Array.from({ length }, (_, index) => shard(first + index)))
      return shards.flatMap((members) =>
        Object.keys(members)
          .filter((key) => key >= low && key <= high)
          .map((key): [string, string] => [key, members[key] as string]),
      )
    },
    async card(term, page) {
      const key = cardKey(term, page)
      return (await shard(lastUpTo(entry.shards, key)))[key] as Row | undefined
    },
    textFileOf: (row) => lastUpTo(textStarts, row),
    async text(row) {
      const index = lastUpTo(textStarts, row)
      const [firstCard, ...rows] = await load<TextFile>(textName(entry.version, index))
      const start = textStarts[index] ?? 0
      const card = rows[firstRowOf(pageOf(row)) - start] ?? firstCard
      return [card, rows[row - start] ?? card]
    },
  }
}

function startsOf(counts: number[]): number[] {
  let sum = 0
  return counts.map((count) => (sum += count) - count)
}

/** The index of the last item that is at most `value`, or -1. */
function lastUpTo<Item>(sorted: Item[], value: Item): number {
  let [low, high] = [0, sorted.length]
  while (low < high) {
    const middle = (low + high) >> 1
    if ((sorted[middle] as Item) <= value) low = middle + 1
    else high = middle
  }
  return low - 1
}
