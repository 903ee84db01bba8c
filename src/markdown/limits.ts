import type { Place } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'

/** In characters, with the page's includes. */
export const MAX_PAGE_SIZE = 10_000_000
/** Of quotes, lists, callouts and emphasis within one another. A list and its item are a level each. */
export const MAX_NESTING = 100
export const MAX_INCLUDE_DEPTH = 20
export const MAX_INCLUDES = 2000
export const MAX_TABLES_OF_CONTENTS = 10
/** Of all of a page's tables. Each cell takes about a kilobyte while it is rendered. */
export const MAX_TABLE_CELLS = 200_000
export const MAX_TABLE_SIZE = 4_000_000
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

export function tablesTooLarge(place: Place): UserError {
  const limits = `${MAX_TABLE_CELLS.toLocaleString('en')} cells or ${MAX_TABLE_SIZE / 1e6} million characters`
  return new UserError(`the page's tables are too large: more than ${limits}`, {
    ...place,
    fix: 'Split them over several pages, or link to the data as a file.',
  })
}

export function tooDeep(place: Place): UserError {
  return new UserError(`the Markdown is nested more than ${MAX_NESTING} levels deep`, {
    ...place,
    fix: 'Flatten it, or put it in a code block.',
  })
}
