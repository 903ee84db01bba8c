import { kindOf } from '../kinds.js'
import { type Budget, checkLength } from '../limits.js'
import { show } from './value.js'

/** Go's `fmt.Sprint`: a space goes between two values if neither is a string. */
export function print(values: unknown[], budget: Budget): string {
  let text = ''
  values.forEach((value, index) => {
    const apart = index > 0 && kindOf(value) !== 'string' && kindOf(values[index - 1]) !== 'string'
    text = checkLength(text + (apart ? ' ' : '') + show(value, budget))
  })
  return text
}

/** Go's `fmt.Sprintln`. */
export function println(values: unknown[], budget: Budget): string {
  return print([...values.flatMap((value, index) => (index > 0 ? [' ', value] : [value])), '\n'], budget)
}
