// What a search leaves for the page that it leads to, and for the way back. The URL stays as it would be shared.
import type { Terms } from '../../search/result.js'
import { recall, remember } from './storage.js'

const KEY = 'search'

export function leaveForArrival(path: string, terms: Terms): void {
  remember('sessionStorage', KEY, [path, ...terms.map((pair) => pair.join())].join(' '))
}

/** The terms to mark, if a result has just led to this page. */
export function takeArrival(): Terms {
  const [path, ...terms] = recall('sessionStorage', KEY)?.split(' ') ?? []
  if (path !== location.pathname) return []
  remember('sessionStorage', KEY, '')
  return terms.map((pair) => pair.split(',')).map(([term = '', word]) => [term, Number(word)])
}

export function leaveForReturn(query: string | undefined): void {
  history.replaceState({ ...(history.state as object | null), [KEY]: query }, '')
}

/** The query that the reader left this entry of the history with. */
export function takeReturn(): string | undefined {
  const query = (history.state as Record<string, unknown> | null)?.[KEY]
  if (typeof query !== 'string') return undefined
  leaveForReturn(undefined)
  return query
}
