import type { Place } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'

/** In characters, with the page's includes. */
export const MAX_PAGE_SIZE = 10_000_000
/** Of quotes, lists, callouts and emphasis within one another. A list and its item are a level each. */
export const MAX_NESTING = 100
export const MAX_INCLUDE_DEPTH = 20
export const MAX_INCLUDES = 2000
export const MAX_TABLES_OF_CONTENTS = 10
/** In characters. */
export const MAX_FORMULA_SIZE = 10_000

export function tooLarge(place: Place): UserError {
  return new UserError(
    `the page is too large: more than ${MAX_PAGE_SIZE / 1e6} million characters, with its includes`,
    {
      ...place,
      fix: 'Split it into several pages.',
    },
  )
}

export function tooDeep(place: Place): UserError {
  return new UserError(`the Markdown is nested more than ${MAX_NESTING} levels deep`, {
    ...place,
    fix: 'Flatten it, or put it in a code block.',
  })
}
