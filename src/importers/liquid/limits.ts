import type { FilterImplOptions } from 'liquidjs'

/** Tags, variables and stretches of text that one page may evaluate, each turn of a loop counted. */
export const MAX_STEPS = 1_000_000
/** In characters, for a page or a captured variable. */
export const MAX_OUTPUT = 10_000_000
/** Characters and list items that one page's filters and ranges may make. */
export const MAX_ALLOCATION = 20_000_000
export const MAX_SECONDS = 10
export const MAX_INCLUDE_DEPTH = 20
export const MAX_BLOCK_DEPTH = 50
/** In one file. The parser's time grows with their square. */
export const MAX_TAGS = 20_000
/** In one file. The library reads the whole text for each. */
export const MAX_FAULTS = 200

/** Worded as liquidjs words its own, so that one test finds both. */
export function overLimit(resource: string): Error {
  return new Error(`${resource} limit exceeded`)
}

export function isOverLimit(error: unknown): boolean {
  return error instanceof Error && /^[\w ]+ limit exceeded/.test(error.message)
}

/** A list that is pushed onto itself takes no memory until it is printed, so liquidjs does not count it. */
export function weighed(filter: FilterImplOptions): FilterImplOptions {
  const handler = typeof filter === 'function' ? filter : filter.handler
  return function (...values: Parameters<typeof handler>): unknown {
    if (weightOf(values) > MAX_ALLOCATION) throw overLimit('memory')
    return handler.apply(this, values)
  }
}

function weightOf(value: unknown): number {
  if (Array.isArray(value)) return value.reduce((sum: number, item) => sum + weightOf(item), 1)
  return typeof value === 'string' ? value.length + 1 : 1
}
