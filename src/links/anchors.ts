import { asciiSlug, pythonMarkdownSlug } from '../markdown/dialects/heading-ids.js'
import type { Heading } from '../markdown/rendered.js'
import { isCertainTypo, isOneEditAway, nearest } from '../problems/nearest.js'

/** The anchors of one page. */
export class Anchors {
  readonly #ids: Set<string>
  readonly #headings: Heading[]
  #spellings?: Map<string, string>

  constructor(ids: string[], headings: Heading[]) {
    this.#ids = new Set(ids)
    this.#headings = headings
  }

  /** The id that a dead anchor most likely meant. Headings get reworded at their end more often than misspelled. */
  nearest(anchor: string): string | undefined {
    const [ids, start] = [[...this.#ids], anchor.toLowerCase()]
    return (
      ids.find((id) => id.startsWith(`${start}-`)) ??
      nearest(anchor, ids) ??
      ids.findLast((id) => start.startsWith(`${id}-`))
    )
  }

  /** Whether an id is the only one that a dead anchor can have meant. */
  isCertainFor(anchor: string, id: string): boolean {
    return isCertainTypo(anchor, id) && [...this.#ids].every((other) => other === id || !isOneEditAway(anchor, other))
  }

  /** The id that an anchor means: itself, or that of the heading which another generator would have called so. */
  find(anchor: string): string | undefined {
    if (this.#ids.has(anchor)) return anchor
    this.#spellings ??= otherSpellings(this.#headings, this.#ids)
    const bare = anchor.replace(/^user-content-/, '').replace(/^(fn|fnref):/, 'user-content-$1-')
    return this.#ids.has(bare) ? bare : (this.#spellings.get(bare) ?? this.#spellings.get(letters(bare) || bare))
  }
}

/** Generators mostly disagree about punctuation, case and accents. This leaves what they agree on. */
function letters(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\ufe00-\ufe0f]|[^\p{L}\p{M}\p{N}]/gu, '')
}

function otherSpellings(headings: Heading[], ids: Set<string>): Map<string, string> {
  const spellings = new Map<string, string>()
  const add = (spelling: string, id: string): unknown =>
    spelling && !spellings.has(spelling) && spellings.set(spelling, id)

  // These two drop whole alphabets and number what is left, so they must be followed exactly.
  const [ascii, pythonMarkdown] = [counter((id, seen) => (seen ? `${id}-${seen}` : id)), counter(pythonMarkdownRepeat)]
  for (const { id, text, source } of headings) {
    add(ascii(asciiSlug(source)), id)
    add(pythonMarkdown(pythonMarkdownSlug(text)), id)
  }
  for (const { id } of headings) add(letters(id), id)
  for (const { id, text } of headings) {
    for (const variant of [text, text.replaceAll('&', 'and'), text.replace(/^[\d.\s]+/, '')]) add(letters(variant), id)
  }
  for (const id of ids) add(letters(id), id)
  return spellings
}

function counter(spell: (id: string, seen: number) => string): (id: string) => string {
  const counts = new Map<string, number>()
  return (id) => {
    const seen = counts.get(id) ?? 0
    counts.set(id, seen + 1)
    return spell(id, seen)
  }
}

function pythonMarkdownRepeat(id: string, seen: number): string {
  return id === '' ? `_${seen + 1}` : seen ? `${id}_${seen}` : id
}
