// People write data by hand, so any value may have any shape. In these readers, the wrong one counts as none.
import { type Fields, isFields, type KeyPath, own } from './document.js'

export function asText(value: unknown): string | undefined {
  return ((typeof value === 'string' || typeof value === 'number') && String(value).trim()) || undefined
}

/** Takes the words of YAML 1.1 too, and 1 or 0. */
export function asFlag(value: unknown): boolean | undefined {
  if (typeof value === 'boolean') return value
  const word = asText(value) ?? ''
  return /^(true|yes|on|y|1)$/i.test(word) ? true : /^(false|no|off|n|0)$/i.test(word) ? false : undefined
}

export function asTable(value: unknown): Fields {
  return isFields(value) ? value : {}
}

/** A lone value is a list of one. */
export function asList(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value]
}

export function asTexts(value: unknown): string[] {
  return asList(value).flatMap((item) => asText(item) ?? [])
}

/** Goes through tables only. */
export function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (isFields(value) ? own(value, String(key)) : undefined), data)
}

/** A key's path up to its first list, and `more` steps into that. */
export function untilList(path: KeyPath, more = 0): KeyPath {
  const listAt = path.findIndex((key) => typeof key === 'number')
  return listAt < 0 ? path : path.slice(0, listAt + more)
}

/** Tables are merged; any other value replaces. */
export function merged(base: Fields, overrides: Fields): Fields {
  const entries = Object.entries(overrides).map(([key, value]) => {
    const before = own(base, key)
    return [key, isFields(before) && isFields(value) ? merged(before, value) : value] as const
  })
  return Object.fromEntries([...Object.entries(base), ...entries])
}

/** Whether a merged value comes from these overrides. A list is replaced whole, so they give all that is in theirs. */
export function isSetBy(overrides: Fields, path: KeyPath): boolean {
  return valueAt(overrides, untilList(path)) !== undefined
}
