import { matchFrom } from '../../formats/match-from.js'
import type { Place } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { countLineBreaks, excerpt } from '../faults.js'
import { indexFrom, startOfRun } from '../match.js'

export interface TemplateToken {
  type: 'text' | 'open' | 'close' | 'word' | 'field' | 'variable' | 'number' | 'quoted' | 'symbol' | 'end'
  text: string
  /** Whether white space comes before it, which tells `$a.b` from `$a .b`. */
  spaced: boolean
  place: Place
}

const NOT_SPACE = /[^ \t\r\n]/g
const OPEN = /\{\{(-[ \t\r\n])?/g
const CLOSE = /([ \t\r\n]-)?\}\}/y
// Bounded, since matching millions of letters would overflow the stack.
const NAME = /[$.]?[\p{L}\p{Nd}_]{0,1000}/uy
const AFTER_NAME = /[ \t\r\n.,|:()]|\}\}|$/y
// Takes all that could belong to a number; `parseNumber` judges it.
const NUMBER = /(?:[+\-\d]|\.\d)[\p{L}\p{Nd}_.+-]{0,1000}/uy
const QUOTE_ENDS: Record<string, RegExp> = { '"': /\\[^\n]|["\n]/g, "'": /\\[^\n]|['\n]/g, '`': /`/g }

/** Reads tokens only as the parser asks for them, so that the first fault in the source is the one reported. */
export class Lexer {
  readonly #ahead: TemplateToken[] = []
  #at = 0
  #line = 1
  /** The line of the `{{` that is open, if any. */
  #openedOn: number | undefined
  #latestLine = 1

  constructor(
    private readonly source: string,
    private readonly file: string,
  ) {}

  peek(distance = 0): TemplateToken {
    while (this.#ahead.length <= distance) {
      this.#ahead.push(this.#openedOn === undefined ? this.#readOutside() : this.#readInside())
    }
    return this.#ahead[distance] as TemplateToken
  }

  next(): TemplateToken {
    this.peek()
    return this.#ahead.shift() as TemplateToken
  }

  /** An error on the line of the latest token. */
  fault(message: string, fix?: string): UserError {
    return new UserError(message, { file: this.file, line: this.#latestLine, fix })
  }

  unexpected(token: TemplateToken, fix?: string): UserError {
    const openedOn = this.#openedOn ?? this.#latestLine
    const unclosed = openedOn < this.#latestLine ? `Is the {{ on line ${openedOn} missing its }}?` : undefined
    return this.fault(`unexpected ${excerpt(token.text)} in an action`, unclosed ?? fix)
  }

  #readOutside(): TemplateToken {
    for (;;) {
      const open = matchFrom(OPEN, this.source, this.#at)
      if (!open) return this.#take(this.#at < this.source.length ? 'text' : 'end', this.source.length)
      const textEnd = open[1] ? startOfRun(' \t\r\n', this.source, open.index) : open.index
      if (textEnd > this.#at) return this.#take('text', textEnd)
      this.#skipTo(open.index)
      const inside = open.index + open[0].length
      if (!this.source.startsWith('/*', inside)) {
        this.#openedOn = this.#line
        return this.#take('open', inside)
      }
      this.#skipComment(inside)
    }
  }

  #skipComment(start: number): void {
    this.#latestLine = this.#line
    const end = this.source.indexOf('*/', start + 2)
    if (end < 0) throw this.fault('the comment is never closed', 'End it with */}}.')
    const close = matchFrom(CLOSE, this.source, end + 2)
    if (!close) throw this.fault('the comment does not end its action', 'Write */}} with no space, or */ -}}.')
    this.#skipClose(close)
  }

  #skipClose(close: RegExpExecArray): void {
    const end = close.index + close[0].length
    this.#skipTo(close[1] ? indexFrom(NOT_SPACE, this.source, end) : end)
  }

  #readInside(): TemplateToken {
    const start = indexFrom(NOT_SPACE, this.source, this.#at)
    const spaced = start > this.#at
    const close = (spaced && matchFrom(CLOSE, this.source, start - 1)) || matchFrom(CLOSE, this.source, start)
    this.#skipTo(start)
    this.#latestLine = this.#line
    if (close) {
      const token = { ...this.#take('close', start), text: '}}' }
      this.#openedOn = undefined
      this.#skipClose(close)
      return token
    }
    if (start === this.source.length) {
      throw this.fault('an action is never closed', `Add }} to the {{ on line ${this.#openedOn}.`)
    }
    return this.#take(...this.#measure(start), spaced)
  }

  /** The type and the end of the token at `start`. */
  #measure(start: number): [TemplateToken['type'], number] {
    const first = this.source.charAt(start)
    if (Object.hasOwn(QUOTE_ENDS, first)) return ['quoted', this.#endOfQuoted(first, start)]
    const number = matchFrom(NUMBER, this.source, start)
    if (number) return ['number', start + number[0].length]
    const name = matchFrom(NAME, this.source, start)?.[0]
    if (!name) return ['symbol', start + (this.source.startsWith(':=', start) ? 2 : 1)]
    const end = start + name.length
    if (!matchFrom(AFTER_NAME, this.source, end)) {
      const character = this.source.charAt(end)
      throw this.fault(`unexpected "${character}" after ${excerpt(name)}`, fixAfterName(character))
    }
    return [first === '$' ? 'variable' : first === '.' ? 'field' : 'word', end]
  }

  #endOfQuoted(quote: string, start: number): number {
    for (let at = start + 1; ;) {
      const stop = matchFrom(QUOTE_ENDS[quote] as RegExp, this.source, at)
      if (!stop || stop[0] === '\n') throw this.fault('a quoted string is never closed', `End it with ${quote}.`)
      at = stop.index + stop[0].length
      if (stop[0] === quote) return at
    }
  }

  #take(type: TemplateToken['type'], end: number, spaced = false): TemplateToken {
    const token = { type, text: this.source.slice(this.#at, end), spaced, place: { file: this.file, line: this.#line } }
    this.#latestLine = this.#line
    this.#skipTo(end)
    return token
  }

  #skipTo(end: number): void {
    this.#line += countLineBreaks(this.source.slice(this.#at, end))
    this.#at = end
  }
}

function fixAfterName(character: string): string | undefined {
  if (character === '-') return 'Read a key with a hyphen as index .Map "the-key", and put a space before -}}.'
  if (character === '[') return 'Read an item as index .List 0.'
  return character === '}' ? 'An action ends with }}.' : undefined
}
