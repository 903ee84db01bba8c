import { type DataDocument, type Fields, isFields, type KeyPath, own, type PlaceOf } from '../formats/document.js'
import { asFlag, asTable, valueAt } from '../formats/values.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'

/** Reads fields by their names in lower case, however the author spelled those. Text stays as it was written. */
export interface FieldReader {
  fields: Fields
  placeOf: PlaceOf
  keyOf: (name: string) => string
  valueOf: (name: string) => unknown
  nested: (table: string, name: string) => unknown
  text: (name: string) => string | undefined
  /** Warns of a list or a table. */
  requireText: (name: string) => string | undefined
  /** Also warns if a `#` cuts the text short. */
  prose: (name: string) => string | undefined
  nestedText: (table: string, name: string) => string | undefined
  flag: (name: string) => boolean | undefined
  words: (value: unknown, path: KeyPath) => string[]
  list: (name: string) => string[]
  commaList: (name: string) => string[]
}

export function fieldReader(
  document: DataDocument | undefined,
  file: string | undefined,
  problems: Problems,
): FieldReader {
  const fields = asTable(document?.data)
  const placeOf = (path: KeyPath): Place => ({ file, line: document?.lineOf(path) })
  const spellings = new Map(Object.keys(fields).map((key) => [key.replace(/[\s\p{Cf}]/gu, '').toLowerCase(), key]))
  const keyOf = (name: string): string => (Object.hasOwn(fields, name) ? name : (spellings.get(name) ?? name))
  const valueOf = (name: string): unknown => own(fields, keyOf(name)) ?? undefined

  function text(name: string): string | undefined {
    const value = valueOf(name)
    if (typeof value === 'string') return value.trim() || undefined
    if (typeof value !== 'number' && typeof value !== 'boolean') return undefined
    return document?.writtenAt([keyOf(name)]) ?? String(value)
  }

  function requireText(name: string): string | undefined {
    const path = [keyOf(name)]
    if (typeof valueOf(name) !== 'object') return text(name)
    problems.warn(placeOf(path), `"${name}" must be text, not a list or a table`, 'Put the value in quotes.')
    // As in `title: [WIP]`.
    return name === 'title' || name === 'description' ? document?.writtenAt(path) : undefined
  }

  function prose(name: string): string | undefined {
    const comment = document?.commentAfter?.(keyOf(name))
    // Two spaces before it and one after it set off a comment that is meant as one.
    if (comment !== undefined && !/^\s{2,}#\s/.test(comment)) {
      const message = `"${name}" ends at "#", which starts a comment`
      const fix = 'Put the value in quotes, or two spaces before a real comment.'
      problems[/^\s*#\s\D/.test(comment) ? 'advise' : 'warn'](placeOf([keyOf(name)]), message, fix)
    }
    return requireText(name)
  }

  /** One or several names, each perhaps a table with a `name`. */
  function words(value: unknown, path: KeyPath): string[] {
    if (Array.isArray(value)) return value.flatMap((item, index) => words(item, [...path, index]))
    if (isFields(value)) return words(own(value, 'name'), [...path, 'name'])
    if (typeof value === 'string') return value.trim() ? [value.trim()] : []
    const isWord = typeof value === 'number' || (typeof value === 'boolean' && typeof path.at(-1) === 'number')
    return isWord ? [document?.writtenAt(path) ?? String(value)] : []
  }

  const nested = (table: string, name: string): unknown => valueAt(valueOf(table), [name])
  const flag = (name: string): boolean | undefined => asFlag(text(name))
  const list = (name: string): string[] => words(valueOf(name), [keyOf(name)])
  const commaList = (name: string): string[] => words(text(name)?.split(',') ?? valueOf(name), [keyOf(name)])
  const nestedText = (table: string, name: string): string | undefined =>
    words(nested(table, name), [keyOf(table), name])[0]
  return { fields, placeOf, keyOf, valueOf, nested, text, requireText, prose, nestedText, flag, words, list, commaList }
}
