import { print } from '../format/print.js'
import { show } from '../format/value.js'
import { kindOf } from '../kinds.js'
import type { Budget } from '../limits.js'

/** Makes a value fit for one kind of place in the output. */
export type Escaper = (value: unknown, budget: Budget) => string

/** What stands for a value that would be unsafe in its place. The word is Go's, and easy to search for. */
export const REFUSED = 'ZgotmplZ'

/** An escaper that works on the value's text. A missing value has none. */
export function textEscaper(escape: (text: string) => string, stepsPerCharacter = 2): Escaper {
  return (value, budget) => {
    const text = typeof value === 'string' ? value : kindOf(value) === 'nil' ? '' : show(value, budget)
    budget.spend(text.length * stepsPerCharacter)
    return escape(text)
  }
}

/** Replaces each match of a global pattern. Most text has none, and is passed on at the cost of one search. */
export function replacing(pattern: RegExp, replace: (found: string) => string): (text: string) => string {
  return (text) => (text.search(pattern) < 0 ? text : text.replace(pattern, replace))
}

/** The text that `html`, `js` and `urlquery` make of their arguments. */
export function printArguments(values: unknown[], budget: Budget): string {
  return print(
    values.map((value) => (kindOf(value) === 'nil' ? '<no value>' : value)),
    budget,
  )
}
