import { PART } from './format.js'
import { Postings } from './postings.js'
import { lengthOf, type Token, tokensOf } from './tokens.js'

/** 1 for the ASCII characters that no token contains or looks past. */
const SEPARATES = Uint8Array.from({ length: 128 }, (_, code) => Number(/[^\w+#-]/.test(String.fromCharCode(code))))
/** In positions. Longer runs, such as Chinese sentences, seldom come twice. */
const LONGEST_REMEMBERED = 4
const MEMO_BITS = 17
/** The memo starts afresh when it is this full. */
const MEMO_CAPACITY = 100_000
// A place in the memo: two hashes of a run, and its list if it is a single word or else the complement of its plan.
const [HASH, CHECK, TARGET, PLACE_SIZE] = [0, 1, 2, 3]

/**
 * Term → its uses. A site repeats its words, so what a run of characters splits into is remembered under two
 * hashes, and most of the text is indexed without a string being made.
 */
export class InvertedIndex {
  /** The terms that have a spelling to get wrong. */
  readonly words = new Set<string>()
  private readonly lists = new Map<string, number>()
  private readonly postings: Postings
  private readonly memo = new Int32Array(PLACE_SIZE << MEMO_BITS)
  /** For each run of several tokens or none: a list and a position for each token. */
  private readonly plans: number[][] = []
  private remembered = 0

  constructor(mostListed: number) {
    this.postings = new Postings(mostListed)
  }

  /** Sorted by code unit. */
  keys(): string[] {
    return [...this.lists.keys()].sort()
  }

  encoded(key: string): string {
    return this.postings.encoded(this.lists.get(key)!)
  }

  addToken(row: number, token: Token, value: number): void {
    this.postings.add(this.listOf(token), row, value)
  }

  /** The same as adding each token of the text with its position. */
  addText(row: number, text: string): void {
    const { memo, postings } = this
    let position = 0
    for (let at = 0; at < text.length; at++) {
      const start = at
      let hash = 0x811c9dc5 | 0
      let check = 1
      for (; at < text.length; at++) {
        const code = text.charCodeAt(at)
        if (code < 128 && SEPARATES[code] === 1) break
        hash = Math.imul(hash ^ code, 0x01000193)
        check = Math.imul((check ^ (check >>> 15)) + code, 0x2c1b3c6d)
      }
      if (at === start) continue

      // Odd, so that 0 marks a free place.
      check |= 1
      let place = (Math.imul(hash, 0x9e3779b1) >>> (32 - MEMO_BITS)) * PLACE_SIZE
      while (memo[place + CHECK] !== 0 && (memo[place + CHECK] !== check || memo[place + HASH] !== hash)) {
        place = (place + PLACE_SIZE) % memo.length
      }
      if (memo[place + CHECK] === 0) {
        position = this.addUnknown(row, text.slice(start, at), position, place, hash, check)
        continue
      }
      const target = memo[place + TARGET]!
      if (target >= 0) postings.add(target, row, position++)
      else position = this.follow(this.plans[~target]!, row, position)
    }
  }

  /** Adds a run that the memo lacks, remembers it at the free place, and returns the position after it. */
  private addUnknown(row: number, run: string, position: number, place: number, hash: number, check: number): number {
    const tokens = tokensOf(run)
    const plan: number[] = []
    for (const token of tokens) plan.push(this.listOf(token), token.position)
    if (this.remembered === MEMO_CAPACITY) {
      this.memo.fill(0)
      this.plans.length = this.remembered = 0
    } else if (lengthOf(tokens) <= LONGEST_REMEMBERED) {
      this.remembered++
      this.memo[place + HASH] = hash
      this.memo[place + CHECK] = check
      this.memo[place + TARGET] = tokens.length === 1 ? plan[0]! : ~(this.plans.push(plan) - 1)
    }
    return this.follow(plan, row, position)
  }

  /** Returns the position after the run. */
  private follow(plan: number[], row: number, position: number): number {
    for (let at = 0; at < plan.length; at += 2) this.postings.add(plan[at]!, row, position + plan[at + 1]!)
    return position + (plan.at(-1) ?? -1) + 1
  }

  private listOf({ term, kind }: Token): number {
    const key = kind === 'part' ? term + PART : term
    let list = this.lists.get(key)
    if (list === undefined) {
      this.lists.set(key, (list = this.postings.create()))
      if (kind === 'whole' || kind === 'part') this.words.add(term)
    }
    return list
  }
}
