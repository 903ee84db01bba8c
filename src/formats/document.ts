import type { Place } from '../problems/problem.js'
import { UserError } from '../problems/problems.js'

export type KeyPath = readonly PropertyKey[]

export type Fields = Record<string, unknown>

/** A parsed YAML, TOML or JSON text. Dates are strings, as written. */
export interface DataDocument {
  data: unknown
  /** The same, with a `Date` for each date that is not in quotes, as Go's templates get them. */
  withDates(): unknown
  /** The line of a key in the file; that of its nearest parent if the key is not there. */
  lineOf(path: KeyPath): number
  /** A value that is not text, as its author wrote it: `1.10`, not 1.1. */
  writtenAt(path: KeyPath): string | undefined
  /** The comment that follows a top-level value without quotes on its line, with the spaces before it. */
  commentAfter?(key: string): string | undefined
}

export type ParseData = (text: string, source: DataSource) => DataDocument

export type PlaceOf = (path: KeyPath) => Place

/** Fields that know where each of them was written. */
export interface PlacedFields {
  data: Fields
  placeOf: PlaceOf
}

/** Where a text lies, for its errors. */
export interface DataSource {
  file: string
  firstLine: number
  /** For a reader that has limits of its own on what YAML's aliases multiply. */
  allowsManyAliases?: boolean
}

/** Of lists and tables within one another. */
export const MAX_DATA_DEPTH = 100

export function nestedTooDeeply(format: string, { file, firstLine }: DataSource): UserError {
  const message = `the ${format} is nested more than ${MAX_DATA_DEPTH} levels deep`
  return new UserError(message, { file, line: firstLine, fix: 'Flatten it.' })
}

export function isFields(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value) && !(value instanceof Date)
}

/** A key's value, never one inherited from `Object`. */
export function own<Value>(fields: Record<string, Value>, key: string): Value | undefined {
  return Object.hasOwn(fields, key) ? fields[key] : undefined
}

/** Text that was copied from a web page or typed in a CJK keyboard layout looks right and is not. */
export const ODD_SPACE: [inLine: RegExp, fix: string] = [
  /^[\w .=:-]*[\u00a0\u3000]/,
  'The line has a no-break or wide space: type a plain one.',
]
