import { kindOf } from '../kinds.js'
import { type Budget, checkLength } from '../limits.js'
import { show } from './value.js'

/** Go's `fmt.Sprint`: a space goes between two values if neither is a string. */
export function print(values: unknown[], budget: Budget): string {
  return join(values, budget, (left, right) => kindOf(left) !== 'string' && kindOf(right) !== 'string')
}

/** Go's `fmt.Sprintln`. */
export function println(values: unknown[], budget: Budget): string {
  return `${join(values, budget, () => true)}\n`
}

function join(values: unknown[], budget: Budget, needSpace: (left: unknown, right: unknown) => boolean): string {
  budget.spend(values.length * 2)
  let text = ''
  values.forEach((value, index) => {
    const space = index > 0 && needSpace(values[index - 1], value) ? ' ' : ''
    text = checkLength(text + space + show(value, budget))
  })
  return text
}
