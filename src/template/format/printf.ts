import { matchFrom } from '../../formats/match-from.js'
import { goTypeOf, kindOf, numberOf } from '../kinds.js'
import { type Budget, checkLength } from '../limits.js'
import type { FormatDirective } from './directive.js'
import { Trail } from './members.js'
import { formatValue, show } from './value.js'

const LITERAL = /[^%]*/y
const FLAGS = /[-+# 0]*/y
const INDEX = /\[(?:[^\]]{0,32}\])?/y
const AMOUNT = /\*|\d+/y
const POINT = /\.(?=.)/sy
const VERB = /./suy
/** Go's own bound on a width or precision. */
const MAX_AMOUNT = 1_000_000

/** Go's `fmt.Sprintf`. As there, a mistake is no error but shows in the result, as in `%!d(string=seven)`. */
export function printf(format: string, values: unknown[], budget: Budget): string {
  budget.spend(8 + format.length)
  return new Printer(format, values, budget).print()
}

class Printer {
  #text = ''
  #at = 0
  #nextValue = 0
  /** Whether the format picks values with `[n]`, after which spare ones are no mistake. */
  #picks = false
  #badIndex = false

  constructor(
    private readonly format: string,
    private readonly values: unknown[],
    private readonly budget: Budget,
  ) {}

  print(): string {
    for (this.#write(this.#read(LITERAL)); this.#at < this.format.length; this.#write(this.#read(LITERAL))) {
      this.#at++
      this.budget.spend(16)
      this.#write(this.#apply(this.#readDirective()))
    }
    if (!this.#picks && this.#nextValue < this.values.length) this.#writeSpareValues()
    return this.#text
  }

  #readDirective(): FormatDirective {
    const flags = this.#read(FLAGS)
    this.#badIndex = false
    let indexed = this.#readIndex()

    const widthText = this.#read(AMOUNT)
    const width = this.#amount(widthText)
    if (widthText === '*') {
      indexed = false
      if (width === undefined) this.#write('%!(BADWIDTH)')
    } else if (indexed && widthText) this.#badIndex = true

    let precision: number | undefined
    if (this.#read(POINT)) {
      this.#badIndex ||= indexed
      indexed = this.#readIndex()
      const precisionText = this.#read(AMOUNT)
      precision = this.#amount(precisionText || '0')
      if (precisionText === '*') {
        indexed = false
        if (precision !== undefined && precision < 0) precision = undefined
        if (precision === undefined) this.#write('%!(BADPREC)')
      }
    }
    if (!indexed) this.#readIndex()
    return directiveOf(this.#read(VERB), flags, width, precision)
  }

  /** Whether a well-formed `[n]` was there. */
  #readIndex(): boolean {
    const index = this.#read(INDEX)
    if (!index) return false
    this.#picks = true
    const position = /^\[\d+\]$/.test(index) ? Number(index.slice(1, -1)) : NaN
    if (position >= 1 && position <= this.values.length) this.#nextValue = position - 1
    else this.#badIndex = true
    return !Number.isNaN(position)
  }

  #amount(text: string): number | undefined {
    if (text !== '*') {
      if (Number(text.slice(0, -1)) <= MAX_AMOUNT) return text ? Number(text) : undefined
      this.#at = this.format.length
      return undefined
    }
    if (this.#nextValue >= this.values.length) return undefined
    const value = this.values[this.#nextValue++]
    const amount = kindOf(value) === 'int' ? Number(numberOf(value)) : NaN
    return Math.abs(amount) <= MAX_AMOUNT ? amount : undefined
  }

  #apply(directive: FormatDirective): string {
    const { verb } = directive
    if (verb === '') return '%!(NOVERB)'
    if (verb === '%') return '%'
    if (this.#badIndex) return `%!${verb}(BADINDEX)`
    if (this.#nextValue >= this.values.length) return `%!${verb}(MISSING)`
    return formatValue(this.values[this.#nextValue++], directive, new Trail(this.budget))
  }

  #writeSpareValues(): void {
    this.values.slice(this.#nextValue).forEach((value, index) => {
      this.#write(index === 0 ? '%!(EXTRA ' : ', ')
      this.#write(kindOf(value) === 'nil' ? '<nil>' : `${goTypeOf(value)}=${show(value, this.budget)}`)
    })
    this.#write(')')
  }

  #read(pattern: RegExp): string {
    const text = matchFrom(pattern, this.format, this.#at)?.[0] ?? ''
    this.#at += text.length
    return text
  }

  #write(text: string): void {
    this.#text = checkLength(this.#text + text)
  }
}

function directiveOf(verb: string, flags: string, width?: number, precision?: number): FormatDirective {
  const [plus, sharp, general] = [flags.includes('+'), flags.includes('#'), verb === 'v']
  return {
    verb,
    minus: flags.includes('-') || (width ?? 0) < 0,
    plus: plus && !general,
    space: flags.includes(' '),
    zero: flags.includes('0'),
    sharp: sharp && !general,
    goSyntax: sharp && general,
    fieldNames: plus && general,
    width: width && Math.abs(width),
    precision,
  }
}
