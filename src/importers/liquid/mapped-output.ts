import { type Emitter, toValue } from 'liquidjs'

export interface SourceLine {
  file: string
  line: number
}

/** Collects a template's output, and the file and line that each of its lines came from. */
export class MappedOutput implements Emitter {
  buffer = ''
  readonly origins: SourceLine[]
  /** The unfinished last line. */
  lastLine = ''
  #at: SourceLine
  #isCopying = false
  #isLineBlank = true

  constructor(start: SourceLine) {
    this.#at = start
    this.origins = [start]
  }

  /** Says where the next output stands. Text that is copied from there moves on with each line, and a value does not. */
  moveTo(origin: SourceLine, isCopying: boolean): void {
    this.#at = origin
    this.#isCopying = isCopying
  }

  write(value: unknown): void {
    const text = stringify(value)
    this.buffer += text
    for (const [index, piece] of text.split('\n').entries()) {
      if (index > 0) this.#startLine()
      this.lastLine += piece
      if (!this.#isLineBlank || piece.trim() === '') continue
      // A line belongs to whatever writes its first word.
      this.#isLineBlank = false
      this.origins[this.origins.length - 1] = this.#at
    }
  }

  #startLine(): void {
    if (this.#isCopying) this.#at = { file: this.#at.file, line: this.#at.line + 1 }
    this.origins.push(this.#at)
    this.lastLine = ''
    this.#isLineBlank = true
  }
}

/** A value as Liquid prints it. A table prints nothing, where JavaScript would print `[object Object]`. */
export function stringify(written: unknown): string {
  const value: unknown = toValue(written)
  if (Array.isArray(value)) return value.map(stringify).join('')
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : ''
}
