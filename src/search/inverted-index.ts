import { PART } from './format.js'
import { Postings } from './postings.js'
import { addChunk, CHUNK, lengthOf, type Token } from './tokens.js'

/** Where the tokens of a chunk go. */
interface Plan {
  postings: Postings
  position: number
  /** The chunk's next token. */
  next: Plan | undefined
}

/** Longer chunks, such as hashes and Chinese sentences, seldom come twice. */
const LONGEST_REMEMBERED = 24

/** Term → its uses. A site repeats its words, so each is split and folded only once. */
export class InvertedIndex {
  readonly terms = new Map<string, Postings>()
  /** The terms that have a spelling to get wrong. */
  readonly words = new Set<string>()
  private readonly plans = new Map<string, Plan>()

  /** Stores each position as `position * scale + shift`. */
  add(row: number, text: string, scale = 1, shift = 0): void {
    let start = 0
    for (const chunk of text.match(CHUNK) ?? []) {
      let position = start - 1
      for (let plan = this.plans.get(chunk) ?? this.plan(chunk); plan; plan = plan.next) {
        position = start + plan.position
        plan.postings.add(row, position * scale + shift)
      }
      start = position + 1
    }
  }

  private plan(chunk: string): Plan | undefined {
    const tokens: Token[] = []
    addChunk(tokens, chunk, 0)
    const plan = tokens.reduceRight<Plan | undefined>(
      (next, token) => ({ postings: this.postingsOf(token), position: token.position, next }),
      undefined,
    )
    const isUnspaced = lengthOf(tokens) > 4
    if (plan && !isUnspaced && chunk.length <= LONGEST_REMEMBERED) this.plans.set(chunk, plan)
    return plan
  }

  private postingsOf({ term, kind }: Token): Postings {
    const key = kind === 'part' ? term + PART : term
    let postings = this.terms.get(key)
    if (!postings) {
      this.terms.set(key, (postings = new Postings()))
      if (kind === 'whole' || kind === 'part') this.words.add(term)
    }
    return postings
  }
}
