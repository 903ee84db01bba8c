import { print } from '../format/print.js'
import { show } from '../format/value.js'
import { kindOf } from '../kinds.js'
import type { Budget } from '../limits.js'

/** Makes a value fit for one kind of place in the output. */
export type Escaper = (value: unknown, budget: Budget) => string

/** What stands for a value that would be unsafe in its place. The word is Go's, and easy to search for. */
export const REFUSED = 'ZgotmplZ'

/** An escaper that works on the value's text. A missing value has none. */
export function textEscaper(escape: (text: string, budget: Budget) => string, stepsPerCharacter = 1): Escaper {
  return (value, budget) => {
    const text = typeof value === 'string' ? value : kindOf(value) === 'nil' ? '' : show(value, budget)
    budget.spend(text.length * stepsPerCharacter)
    return escape(text, budget)
  }
}

/** The text that `html`, `js` and `urlquery` make of their arguments. */
export function printArguments(values: unknown[], budget: Budget): string {
  return print(
    values.map((value) => (kindOf(value) === 'nil' ? '<no value>' : value)),
    budget,
  )
}
