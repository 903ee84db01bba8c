import type { Match } from './matching.js'
import { tokensOf } from './tokens.js'

export type Excerpt = { text: string; marked: boolean }[]

interface Mark {
  start: number
  end: number
  match: Match
}

const LENGTH = 160
/** Short, so that the first mark is in view even where a phone cuts the line. */
const LEAD_IN = 30
const MOST_MARKS_WEIGHED = 24

/** The stretch of a text that shows most of the query. If only the heading matched, that comes first. */
export function excerptOf(heading: string, text: string, matches: Match[]): Excerpt {
  const terms = new Map(matches.toSorted((a, b) => a.quality - b.quality).map((match) => [match.term, match]))
  let [shown, marks] = [text, marksIn(text, terms)]
  if (!marks.length && heading) {
    shown = text ? `${heading} – ${text}` : heading
    marks = marksIn(heading, terms)
  }

  const first = bestMark(marks)
  const start = first && first.end > LENGTH / 2 ? breakBetween(shown, first.start - LEAD_IN, first.start) : 0
  const last = Math.max(start + LENGTH, first?.end ?? 0)
  const end = breakBetween(shown, last, last + 20)

  const excerpt: Excerpt = []
  const add = (piece: string, marked: boolean): void => {
    const previous = excerpt.at(-1)
    if (previous?.marked === marked) previous.text += piece
    else if (piece) excerpt.push({ text: piece, marked })
  }
  let at = start
  if (start) add('…', false)
  for (const mark of marks) {
    if (mark.end <= at || mark.end > end) continue
    const gap = shown.slice(at, mark.start)
    add(gap, gap === '.' && at > start)
    add(shown.slice(Math.max(at, mark.start), (at = mark.end)), true)
  }
  add(shown.slice(at, end).trimEnd() + (end < shown.length ? '…' : ''), false)
  return excerpt
}

function marksIn(text: string, terms: Map<string, Match>): Mark[] {
  const marks = tokensOf(text).flatMap(({ term, start, end }) => {
    const match = terms.get(term)
    return match ? [{ start, end, match }] : []
  })
  // Where a text has the identifier itself, its parts elsewhere are only words.
  const names = new Set(marks.map(({ match }) => match.source).filter(({ kind }) => kind === 'whole'))
  const isStray = ({ kind, from, to }: Match['source']): boolean =>
    kind === 'part' && [...names].some((name) => name.from <= from && name.to >= to)
  return marks.filter(({ match }) => !isStray(match.source))
}

/** The mark from which the most different query terms follow, the soonest. */
function bestMark(marks: Mark[]): Mark | undefined {
  let [best, bestScore] = [marks[0], 0]
  marks.forEach((first, index) => {
    const worths = new Map<Match['source'], number>()
    for (const { start, end, match } of marks.slice(index, index + MOST_MARKS_WEIGHED)) {
      if (end - first.start > LENGTH - LEAD_IN && start > first.start) break
      const worth = match.quality * match.source.term.length * (1 - (start - first.start) / (4 * LENGTH))
      worths.set(match.source, Math.max(worths.get(match.source) ?? 0, worth))
    }
    const score = [...worths.values()].reduce((sum, worth) => sum + worth, 0)
    if (score > bestScore) [best, bestScore] = [first, score]
  })
  return best
}

/** The first start of a word in the range; without one, its first whole character. */
function breakBetween(text: string, from: number, to: number): number {
  if (from <= 0) return 0
  const space = text.slice(from, to).indexOf(' ')
  return space >= 0 ? from + space + 1 : from + Number(/[\udc00-\udfff]/.test(text.charAt(from)))
}
