import { COUNTED, decodeNumbers, FIRST_LABEL, HEAD_LENGTHS, type LabelKind, LABELS } from './format.js'

/** Where a term stands. */
export interface Use {
  row: number
  part: 'head' | 'body' | LabelKind
  /** Unknown in labels, and for the commonest terms. */
  position?: number
  count: number
  /** Of a title or heading, in positions. */
  length?: number
}

export function decodeUses(postings: string, inHead: boolean): Use[] {
  const numbers = decodeNumbers(postings)
  const uses: Use[] = []
  for (let at = 0, row = 0; at < numbers.length; at += 2) {
    row += numbers[at] ?? 0
    const value = numbers[at + 1] ?? 0
    const [high, length] = [Math.floor(value / HEAD_LENGTHS), value % HEAD_LENGTHS]
    const label = LABELS[length - FIRST_LABEL]
    if (inHead)
      uses.push(label ? { row, part: label, count: high } : { row, part: 'head', position: high, count: 1, length })
    else if (postings[0] === COUNTED) uses.push({ row, part: 'body', count: value })
    else uses.push({ row, part: 'body', position: value, count: 1 })
  }
  return uses
}

/** Given the uses of each word of a phrase, those in which the words follow each other. */
export function usesInPhrase(words: Use[][]): Set<Use> {
  const keyOf = ({ row, part }: Use, position?: number): string => `${row} ${part} ${position}`
  const places = words.map((uses) => new Set(uses.flatMap((use) => [keyOf(use, use.position), keyOf(use, NaN)])))
  const isBeside = (use: Use, word: number, step: number): boolean => {
    // The parts of an identifier share a position, and a word without positions may be anywhere.
    const positions = use.position === undefined ? [NaN] : [use.position + step, use.position, undefined]
    return positions.some((position) => places[word]?.has(keyOf(use, position)))
  }
  const isInPhrase = (use: Use, own: number): boolean => words.every((_, word) => isBeside(use, word, word - own))
  return new Set(words.flatMap((uses, own) => uses.filter((use) => isInPhrase(use, own))))
}
