import { isAboutChanges } from './asides.js'
import type { Entry } from './format.js'
import { piecesOf, type Token, tokensOf } from './tokens.js'
import { formsOf } from './word-forms.js'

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
  /** `closed` is two words of the query without their space: `lock file` as `lockfile`. A `synonym` may be a phrase. */
  kind: Token['kind'] | 'closed' | 'synonym'
  from: number
  to: number
  /** The reader may still be typing it. */
  unfinished: boolean
}

export interface Query {
  slots: Slot[]
  terms: QueryTerm[]
  isPhrase: boolean
  asksForChanges: boolean
}

const LONGEST_QUERY = 200
const MOST_SLOTS = 32
/** Korean particles and verb endings, a Hangul letter being composed, and the hiragana around Japanese words. */
const GRAMMAR =
  /(?<=[가-힣\w])(?:에서는?|으로|에게|부터|까지|하기|하는|하다|합니다|[은는이가을를의에와과도로만들ㄱ-ㅎ])(?![가-힣])|(?<=[\p{sc=Hani}\p{sc=Kana}ー\w])\p{sc=Hira}+/gu

export function parseQuery(typed: string, { grammar, synonyms }: Pick<Entry, 'grammar' | 'synonyms'>): Query {
  const text = typed.slice(0, LONGEST_QUERY).normalize()
  const tokens = tokensOf(text)
  const pieces = piecesOf(tokens).slice(0, MOST_SLOTS)
  const slots = slotsOf(text, pieces, new Set(grammar.fillers.split(' ')))

  const terms: QueryTerm[] = []
  for (const { term, kind, start, end } of tokens) {
    const from = pieces.findIndex((piece) => piece.start >= start)
    const to = pieces.findLastIndex((piece) => piece.end <= end) + 1
    const unfinished = end === text.length && !slots[from]?.optional
    if (from >= 0 && from < to) terms.push({ term, kind, from, to, unfinished })
  }
  return {
    slots,
    terms: [
      ...terms.filter((term) => !isLeftToPairs(term, terms, slots)),
      ...closedTermsOf(pieces, slots),
      ...synonymTermsOf(pieces, synonyms, grammar.endings),
    ],
    isPhrase: /\S\s+\S/.test(text) || slots.length > 3,
    asksForChanges: isAboutChanges(text),
  }
}

function slotsOf(text: string, pieces: Token[], fillers: Set<string>): Slot[] {
  const endings = [...text.matchAll(GRAMMAR)]
  const isJoined = (index: number): boolean => {
    const [previous, piece] = [pieces[index - 1], pieces[index]]
    if (!previous || !piece || previous.kind === 'character' || piece.kind === 'character') return false
    return !/[\s'’]/.test(text.slice(previous.end, piece.start))
  }
  const slots = pieces.map(({ term, kind, start, end }, index) => {
    // Results should not vanish at the first letter of the next word.
    const justBegun = index > 0 && kind !== 'character' && end === text.length && /^\D$/.test(term)
    const isEnding = endings.some((found) => start >= found.index && start < found.index + found[0].length)
    const isName = isJoined(index) || isJoined(index + 1) || text[start - 1] === '-'
    const isFiller = (fillers.has(term) && !isName) || (term.length < 3 && /\p{L}['’]$/u.test(text.slice(0, start)))
    return { joined: isJoined(index), optional: justBegun || isEnding || isFiller }
  })
  return slots.every(({ optional }) => optional) ? slots.map((slot) => ({ ...slot, optional: false })) : slots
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

function closedTermsOf(pieces: Token[], slots: Slot[]): QueryTerm[] {
  const isWord = ({ kind, term }: Token): boolean => kind === 'whole' && /^\D\D+$/.test(term)
  return pieces.flatMap((piece, from) => {
    const next = pieces[from + 1]
    if (!next || !isWord(piece) || !isWord(next) || slots[from]?.optional) return []
    return { term: piece.term + next.term, kind: 'closed', from, to: from + 2, unfinished: false }
  })
}

/** The other phrases of each group that has a run of the query's words, in any form and however spaced. */
function synonymTermsOf(pieces: Token[], groups: string[][], endings: string[]): QueryTerm[] {
  const runs = new Map<string, { from: number; to: number }>()
  for (let from = 0; from < pieces.length; from++) {
    for (let to = from + 1, run = ''; to <= pieces.length; to++) {
      run += pieces[to - 1]?.term
      for (const form of [run, ...formsOf(run, endings)]) runs.set(form, { from, to })
    }
  }
  return groups.flatMap((group) =>
    group.flatMap((phrase) => {
      const run = runs.get(phrase.replaceAll(' ', ''))
      if (!run) return []
      const others = group.filter((other) => other !== phrase)
      return others.map((term): QueryTerm => ({ term, kind: 'synonym', ...run, unfinished: false }))
    }),
  )
}

/** Whether a term stands only for words that a page can do without. */
export function isOptional({ from, to }: QueryTerm, { slots }: Query): boolean {
  return slots.slice(from, to).every(({ optional }) => optional)
}
