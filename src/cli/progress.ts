import type { Progress } from '../pipeline/options.js'

const FIRST_DRAW_MS = 400
const REDRAW_MS = 80
const BAR_WIDTH = 24
const ERASE_LINE = '\r\x1b[K'

/** One line that redraws itself. A short build shows none, and neither does a log file. */
export class ProgressLine {
  readonly #stream: NodeJS.WriteStream
  #nextDraw = performance.now() + FIRST_DRAW_MS
  #isDrawn = false

  constructor(stream: NodeJS.WriteStream) {
    this.#stream = stream
  }

  update({ done, total }: Progress): void {
    if (!this.#stream.isTTY || process.env.TERM === 'dumb' || performance.now() < this.#nextDraw) return
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * done) / total)).padEnd(BAR_WIDTH, '░')
    // A line that wraps could not be erased.
    this.#stream.write(ERASE_LINE + `${bar} ${done}/${total} pages`.slice(1 - (this.#stream.columns || 80)))
    this.#nextDraw = performance.now() + REDRAW_MS
    this.#isDrawn = true
  }

  clear(): void {
    if (this.#isDrawn) this.#stream.write(ERASE_LINE)
  }
}
