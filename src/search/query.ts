import { type Token, tokensOf } from './tokens.js'

/** The smallest piece of a query: a word, a part of an identifier, or a character of a script without spaces. */
export interface Slot {
  /** A page can match without it. */
  optional: boolean
  /** It was typed without a space after the slot before it, as in `a.b`. */
  joined: boolean
}

/** Something to look up, and the slots that it fills: an identifier fills those of all its parts. */
export interface QueryTerm {
  term: string
  /** `closed` is two words of the query without their space: `lock file` as `lockfile`. */
  kind: Token['kind'] | 'closed'
  from: number
  to: number
  /** The reader may still be typing it. */
  unfinished: boolean
}

export interface Query {
  slots: Slot[]
  terms: QueryTerm[]
  isPhrase: boolean
}

const LONGEST_QUERY = 200
const MOST_SLOTS = 32
/** Korean particles and verb endings, a Hangul letter being composed, and the hiragana around Japanese words. */
const GRAMMAR =
  /(?<=[가-힣\w])(?:에서는?|으로|에게|부터|까지|하기|하는|하다|합니다|[은는이가을를의에와과도로만들ㄱ-ㅎ])(?![가-힣])|(?<=[\p{sc=Hani}\p{sc=Kana}ー\w])\p{sc=Hira}+/gu
const QUESTION = /^\s*(?:how|what|where|why) (?:to|(?:do|does|can|is|are)(?: i| you| we)?)(?: an?| the)? (?=\S)/gi

export function parseQuery(typed: string): Query {
  const text = typed.slice(0, LONGEST_QUERY).normalize()
  const tokens = tokensOf(text)
  const isSlot = ({ kind }: Token, index: number): boolean =>
    kind === 'whole' ? tokens[index + 1]?.kind !== 'part' : kind === 'part' || kind === 'character'
  const pieces = tokens.filter(isSlot).slice(0, MOST_SLOTS)
  const slots = slotsOf(text, pieces)

  const terms: QueryTerm[] = []
  for (const { term, kind, start, end } of tokens) {
    const from = pieces.findIndex((piece) => piece.start >= start)
    const to = pieces.findLastIndex((piece) => piece.end <= end) + 1
    const unfinished = end === text.length && !slots[from]?.optional
    if (from >= 0 && from < to) terms.push({ term, kind, from, to, unfinished })
  }
  return {
    slots,
    terms: [...terms.filter((term) => !isLeftToPairs(term, terms, slots)), ...closedTermsOf(pieces)],
    isPhrase: /\S\s+\S/.test(text) || slots.length > 3,
  }
}

function slotsOf(text: string, pieces: Token[]): Slot[] {
  const filler = [...text.matchAll(GRAMMAR), ...text.matchAll(QUESTION)]
  return pieces.map(({ term, kind, start, end }, index) => {
    const previous = pieces[index - 1]
    const followsAsWord = !!previous && kind !== 'character'
    const joined = followsAsWord && previous.kind !== 'character' && !/\s/.test(text.slice(previous.end, start))
    // Results should not vanish at the first letter of the next word.
    const justBegun = followsAsWord && end === text.length && /^\D$/.test(term)
    const isFiller = filler.some((found) => start >= found.index && start < found.index + found[0].length)
    return { joined, optional: justBegun || isFiller }
  })
}

/** A character beside others is found through its pairs, unless those others are only grammar. */
function isLeftToPairs({ kind, from }: QueryTerm, terms: QueryTerm[], slots: Slot[]): boolean {
  const isRequired = (slot: number): boolean => !slots[slot]?.optional
  const covers = (pair: QueryTerm): boolean => pair.kind === 'pair' && pair.from <= from && from < pair.to
  return (
    kind === 'character' &&
    terms.some((pair) => covers(pair) && (!isRequired(from) || (isRequired(pair.from) && isRequired(pair.from + 1))))
  )
}

function closedTermsOf(pieces: Token[]): QueryTerm[] {
  const isWord = ({ kind, term }: Token): boolean => kind === 'whole' && /^\D\D+$/.test(term)
  return pieces.flatMap((piece, from) => {
    const next = pieces[from + 1]
    if (!next || !isWord(piece) || !isWord(next)) return []
    return { term: piece.term + next.term, kind: 'closed', from, to: from + 2, unfinished: false }
  })
}
