import { lastAtMost, type SourceText } from '../source.js'

/**
 * Finds places of a block's content in the source. markdown-it keeps no offsets, but each line of the content is a
 * piece of its line in the source, less the marks of quotes and lists; in a table's cell, so is each stretch between
 * escaped bars.
 */
export class SourceSlice {
  #starts: number[] | undefined
  readonly #offsets: number[] = []

  constructor(
    private readonly source: SourceText,
    readonly content: string,
    private readonly from: number,
    private readonly separator: '\n' | '|' = '\n',
  ) {}

  offsetOf(position: number): number {
    const starts = (this.#starts ??= this.#locate())
    const index = lastAtMost(starts, position)
    return this.#offsets[index]! + Math.max(0, position - starts[index]!)
  }

  /** The range of the source that holds the same text as this range of the content, if there is one. */
  rangeOf(start: number, end: number): { start: number; end: number } | undefined {
    const range = { start: this.offsetOf(start), end: this.offsetOf(end) }
    const [wanted, found] = [this.content.slice(start, end), this.source.text.slice(range.start, range.end)]
    return found === wanted || (found[0] === wanted[0] && found.at(-1) === wanted.at(-1)) ? range : undefined
  }

  #locate(): number[] {
    const { source } = this
    const starts: number[] = []
    let [position, cursor, line] = [0, this.from, source.lineAt(this.from)]
    for (const piece of this.content.split(this.separator)) {
      const words = piece.trimStart()
      const offset = cursor + Math.max(0, source.text.slice(cursor, source.endOf(line)).indexOf(words))
      starts.push(position + piece.length - words.length)
      this.#offsets.push(offset)
      position += piece.length + 1
      cursor = this.separator === '|' ? offset + words.length + '\\|'.length : source.startOf(++line)
    }
    return starts
  }
}
