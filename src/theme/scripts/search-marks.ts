import type { Terms } from '../../search/result.js'
import { tokensOf } from '../../search/tokens.js'
import { all, element, targetOf } from './page.js'

const MOST_MARKS = 150
const UNMARKED = 'script, style, svg, math, button, textarea, .mermaid'
const HEADINGS = 'h1, h2, h3, h4, h5, h6'

/** Marks the terms that led to this page, from the result's section on, and brings the best of them into view. */
export function markTerms(terms: Terms): void {
  clearMarks()
  const article = document.querySelector('article') ?? document.querySelector('main') ?? document.body
  const start = targetOf(location.hash)
  const walker = document.createTreeWalker(article, NodeFilter.SHOW_TEXT)
  if (start && article.contains(start)) walker.currentNode = start
  const texts: Text[] = []
  while (walker.nextNode()) texts.push(walker.currentNode as Text)

  const wanted = new Map(terms)
  const marks: HTMLElement[] = []
  for (const text of texts) {
    if (marks.length < MOST_MARKS && !text.parentElement?.closest(UNMARKED)) marks.push(...markIn(text, wanted))
  }
  const best = bestOf(marks, article)
  if (best) reveal(best)
  document.addEventListener('keydown', onEscape)
}

function markIn(text: Text, wanted: Map<string, number>): HTMLElement[] {
  const spans: { start: number; end: number; word: number }[] = []
  for (const { term, start, end } of tokensOf(text.data)) {
    const word = wanted.get(term)
    if (word === undefined) continue
    const last = spans.at(-1)
    if (last && start <= last.end) last.end = Math.max(last.end, end)
    else spans.push({ start, end, word })
  }
  // From the end, so that the offsets before it hold.
  const marks = spans.toReversed().map(({ start, end, word }) => {
    const [range, mark] = [new Range(), element('mark', { class: 'ui-found', 'data-word': String(word) })]
    range.setStart(text, start)
    range.setEnd(text, end)
    range.surroundContents(mark)
    return mark
  })
  return marks.reverse()
}

/** In the first section that has marks: the first mark of the paragraph with the most words of the query. */
function bestOf(marks: HTMLElement[], article: Element): HTMLElement | undefined {
  const follows = (earlier: Node, later: Node): boolean =>
    !!(earlier.compareDocumentPosition(later) & Node.DOCUMENT_POSITION_FOLLOWING)
  const [first] = marks
  if (!first || first.closest(HEADINGS)) return first
  const next = all(HEADINGS, article).find((heading) => follows(first, heading))
  const near = marks.filter((mark) => !next || follows(mark, next))
  const blockOf = (mark: Element): Element | null => mark.closest('.tab') ?? mark.closest('p, li, tr, pre, dt, dd')
  const worthOf = (mark: HTMLElement): number => {
    const words = new Set(near.filter((other) => blockOf(other) === blockOf(mark)).map(({ dataset }) => dataset.word))
    return words.size + (mark.checkVisibility() ? 0.5 : 0)
  }
  const worths = near.map(worthOf)
  return near[worths.indexOf(Math.max(...worths))]
}

function reveal(mark: HTMLElement): void {
  mark.dispatchEvent(new Event('ui:reveal', { bubbles: true }))
  for (const details of all<HTMLDetailsElement>('details')) details.open ||= details.contains(mark)
  // The script hides a tab's label, and shows a button in its place.
  const shown = mark.closest('.tab-label')?.parentElement ?? mark
  const { top, bottom } = shown.getBoundingClientRect()
  shown.scrollIntoView({ block: top < 0 || bottom > innerHeight * 0.9 ? 'center' : 'nearest', inline: 'nearest' })
}

function onEscape({ key, target }: KeyboardEvent): void {
  if (key === 'Escape' && !(target as Element).closest('dialog')) clearMarks()
}

function clearMarks(): void {
  for (const mark of all('.ui-found')) {
    const parent = mark.parentNode
    mark.replaceWith(...mark.childNodes)
    parent?.normalize()
  }
}
