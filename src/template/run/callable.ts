import { UserError } from '../../problems/problems.js'
import { describeType, kindOf } from '../kinds.js'
import type { Budget } from '../limits.js'

/** A function or method that a template can call. */
export interface Callable {
  parameters: readonly ('string' | 'any')[]
  /** Whether any number of further arguments may follow. */
  variadic?: boolean
  /** The first argument with this truth is the result, and those after it are not evaluated. */
  stopsAt?: boolean
  call: (args: unknown[], budget: Budget) => unknown
}

function checkCount(name: string, { parameters, variadic }: Callable, count: number): void {
  const wanted = parameters.length
  if (count === wanted || (variadic && count > wanted)) return
  const fix =
    count > wanted || count === 0
      ? 'A call that is an argument needs parentheses, as in not (eq .A "b"). A piped value is the last argument.'
      : undefined
  const amount = `${variadic ? 'at least ' : ''}${wanted} argument${wanted === 1 ? '' : 's'}`
  throw new UserError(`${name} takes ${amount}, not ${count}`, { fix })
}

export function invoke(name: string, callable: Callable, args: unknown[], budget: Budget): unknown {
  checkCount(name, callable, args.length)
  const { parameters } = callable
  for (let at = 0; at < parameters.length; at++) {
    if (parameters[at] === 'string' && typeof args[at] !== 'string') throw notAString(name, args[at])
  }
  return callable.call(args, budget)
}

/** Code outside the engine does not count its steps, so it is charged for the strings that it is given. */
export function external(parameters: Callable['parameters'], call: (args: unknown[]) => unknown): Callable {
  return {
    parameters,
    call: (args, budget) => {
      budget.spend(args.reduce((steps: number, arg) => steps + (typeof arg === 'string' ? arg.length : 0), 8))
      return call(args)
    },
  }
}

function notAString(name: string, value: unknown): UserError {
  const fix = kindOf(value) === 'nil' ? 'Test with {{ with }} that the value is there.' : 'Make it one with print.'
  return new UserError(`${name} needs a string, not ${describeType(value)}`, { fix })
}
