import type { MarkdownSource, Origin } from './rendered.js'

/** The text that is parsed, and where each of its lines came from. Lines count from 0, as markdown-it's do. */
export class SourceText {
  readonly #starts = [0]

  constructor(
    readonly text: string,
    readonly origin: (line: number) => Origin,
  ) {
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) this.#starts.push(at + 1)
  }

  static of({ text, file, firstLine, origins }: MarkdownSource): SourceText {
    return new SourceText(
      cleanText(text),
      (line) => origins?.[line] ?? origins?.at(-1) ?? { file, line: firstLine + line },
    )
  }

  startOf(line: number): number {
    return this.#starts[line] ?? this.text.length
  }

  /** The offset of the line's `\n`. */
  endOf(line: number): number {
    return (this.#starts[line + 1] ?? this.text.length + 1) - 1
  }

  lineAt(offset: number): number {
    return lastAtMost(this.#starts, offset)
  }

  originAt(offset: number): Origin {
    return this.origin(this.lineAt(offset))
  }
}

/** Replaces NUL and U+FDD0, so that no text can pass for a slot or a masked shortcode, and evens out line ends. */
export function cleanText(text: string): string {
  return text.replace(/\r\n?|[\0\uFDD0]/g, (found) => (found[0] === '\r' ? '\n' : '\uFFFD'))
}

/** The index of the last of the ascending `numbers` that is not above `limit`; 0 if all are. */
export function lastAtMost(numbers: number[], limit: number): number {
  let [low, high] = [0, numbers.length - 1]
  while (low < high) {
    const middle = (low + high + 1) >> 1
    if (numbers[middle]! <= limit) low = middle
    else high = middle - 1
  }
  return low
}

export interface Edit {
  start: number
  end: number
  text: string
}

/** Of edits that overlap, the first wins. */
export function applyEdits(text: string, edits: Edit[]): string {
  return editedPieces(text, edits).join('')
}

export function editedPieces(text: string, edits: Edit[]): string[] {
  const pieces: string[] = []
  let done = 0
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    if (edit.start < done) continue
    pieces.push(text.slice(done, edit.start), edit.text)
    done = edit.end
  }
  return [...pieces, text.slice(done)]
}
