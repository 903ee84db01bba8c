import { UserError } from '../../problems/problems.js'
import { type Escaper, printArguments } from '../escape/escaper.js'
import { htmlFunction } from '../escape/html.js'
import { jsFunction } from '../escape/js.js'
import { urlqueryFunction } from '../escape/url.js'
import { print, println } from '../format/print.js'
import { printf } from '../format/printf.js'
import { describeType, isTruthy } from '../kinds.js'
import { type Budget, checkLength } from '../limits.js'
import type { Callable } from './callable.js'
import { index, lengthOf, slice } from './collections.js'
import { isEqual, isLess } from './compare.js'

function variadic(parameters: Callable['parameters'], call: Callable['call']): Callable {
  return { parameters, variadic: true, call }
}

function comparison(compare: (a: unknown, b: unknown, budget: Budget) => boolean): Callable {
  return { parameters: ['any', 'any'], call: (args, budget) => compare(args[0], args[1], budget) }
}

function escaping(escape: Escaper): Callable {
  return variadic([], (args, budget) => checkLength(escape(printArguments(args, budget), budget)))
}

function logical(stopsAt: boolean): Callable {
  return { ...variadic(['any'], (args) => args.at(-1)), stopsAt }
}

function isAtMost(a: unknown, b: unknown, budget: Budget): boolean {
  return isLess(a, b, budget) || isEqual(a, b, budget)
}

export const BUILTINS: Record<string, Callable> = {
  and: logical(false),
  or: logical(true),
  not: { parameters: ['any'], call: (args, budget) => !isTruthy(args[0], budget) },

  eq: variadic(['any', 'any'], (args, budget) => args.some((arg, at) => at > 0 && isEqual(args[0], arg, budget))),
  ne: comparison((a, b, budget) => !isEqual(a, b, budget)),
  lt: comparison(isLess),
  le: comparison(isAtMost),
  gt: comparison((a, b, budget) => !isAtMost(a, b, budget)),
  ge: comparison((a, b, budget) => !isLess(a, b, budget)),

  len: { parameters: ['any'], call: (args, budget) => lengthOf(args[0], budget) },
  index: variadic(['any'], index),
  slice: variadic(['any'], slice),

  print: variadic([], print),
  println: variadic([], println),
  printf: variadic(['string'], (args, budget) => printf(args[0] as string, args.slice(1), budget)),

  html: escaping(htmlFunction),
  js: escaping(jsFunction),
  urlquery: escaping(urlqueryFunction),

  // No value that a template can hold is a function.
  call: variadic(['any'], (args) => {
    throw new UserError(`cannot call ${describeType(args[0])}`)
  }),
}
