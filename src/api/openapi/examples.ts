import { isFields } from '../../formats/document.js'
import type { Schema } from './schemas.js'

export type Direction = 'request' | 'response'

/** Limits on a generated example. */
const MAX_VALUES = 150
const MAX_DEPTH = 8
/** An object of a request with more fields than this has only the required ones, if there are any. */
const MANY_FIELDS = 12
/** Limits on any example that is shown. The length is in characters. */
export const MAX_EXAMPLE_LENGTH = 20_000
const MAX_NESTING = 30

const FORMATS = new Map(
  Object.entries({
    'date-time': '2024-01-15T09:30:00Z',
    date: '2024-01-15',
    time: '09:30:00Z',
    duration: 'PT1H',
    email: 'user@example.com',
    uri: 'https://example.com',
    url: 'https://example.com',
    hostname: 'example.com',
    ipv4: '192.0.2.1',
    ipv6: '2001:db8::1',
    uuid: '123e4567-e89b-12d3-a456-426614174000',
    byte: 'c3RyaW5n',
  }),
)

/** A request has no read-only fields, and a response no write-only ones. */
export function isSentIn(direction: Direction | undefined, schema: Schema): boolean {
  return !direction || !schema.is(direction === 'request' ? 'readOnly' : 'writeOnly')
}

export function givenExample(schema: Schema): unknown {
  return schema.get('example').value ?? schema.get('examples').items[0]?.value
}

/** The value that the schema itself names, if any. */
export function givenValue(schema: Schema): unknown {
  return (
    schema.get('const').value ??
    givenExample(schema) ??
    schema.get('default').value ??
    schema.get('enum').items[0]?.value
  )
}

/** An example of a JSON body may be a string that holds the JSON. */
export function isJsonText(value: unknown): value is string {
  return typeof value === 'string' && /^\s*[[{]/.test(value)
}

/** A value that fits a schema. Nested objects are left out where it would recurse or grow large. */
export function exampleOf(root: Schema, direction: Direction | undefined): unknown {
  let left = MAX_VALUES

  function valueOf(schema: Schema, above: Schema[]): unknown {
    left--
    const given = givenValue(schema)
    if (given !== undefined && given !== null) return given
    const { shape, items, contents } = schema
    if (!items && contents.size === 0) return scalarOf(schema)
    if (above.includes(shape)) return undefined
    if (left <= 0 || above.length >= MAX_DEPTH) return items ? [] : {}
    const inside = (inner: Schema): unknown => valueOf(inner, [...above, shape])
    if (items) return [inside(items)].filter((item) => item !== undefined)

    const chosen = contents.choices.flatMap(({ word, schemas }) => {
      if (word === 'In order') return [schemas.slice(0, MAX_VALUES).map(inside)]
      return schemas.slice(0, word === 'All of' ? MAX_VALUES : 1).map(inside)
    })
    if (contents.fields.length === 0 && !isFields(chosen[0])) return chosen[0]
    const isBrief =
      direction === 'request' &&
      contents.fields.length > MANY_FIELDS &&
      contents.fields.some(({ isRequired }) => isRequired)
    const fields = contents.fields
      .filter((field) => !isBrief || field.isRequired)
      .slice(0, MAX_VALUES)
      .filter((field) => isSentIn(direction, field.schema) && (field.isRequired || !field.schema.is('deprecated')))
      .map(({ name, schema }) => [/^[*/]/.test(name) ? 'key' : name, inside(schema)] as const)
    const entries = [...chosen.filter(isFields).flatMap((part) => Object.entries(part)), ...fields]
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined))
  }

  return valueOf(root, [])
}

function scalarOf(schema: Schema): unknown {
  const [type] = schema.types
  if (type === 'integer' || type === 'number') {
    const [least, above, most] = ['minimum', 'exclusiveMinimum', 'maximum'].map((key) => schema.get(key).value)
    if (typeof above === 'number') return above + 1
    return typeof least === 'number' ? least + +(above === true) : Math.min(0, typeof most === 'number' ? most : 0)
  }
  if (type === 'string' || type === 'file') return FORMATS.get(schema.get('format').text) ?? 'string'
  return type === 'boolean' ? true : type === 'array' ? [] : type === 'null' ? null : {}
}

/** A value as JSON or as a Python literal. With an `indent` it takes several lines. One that is too long ends in `…`. */
export function literalOf(root: unknown, indent = '', language: 'json' | 'python' = 'json'): string {
  let left = MAX_EXAMPLE_LENGTH

  function write(value: unknown, depth: number): string {
    if (typeof value !== 'object' || value === null) {
      const json =
        JSON.stringify(typeof value === 'string' && value.length > left ? `${value.slice(0, left)}…` : value) ?? 'null'
      left -= json.length
      return language === 'python' ? json.replace(/^(?:true|false|null)$/, pythonWord) : json
    }
    const [isList, items] = [Array.isArray(value), [] as string[]]
    for (const [key, item] of Object.entries(value)) {
      left -= key.length + depth * indent.length + 4
      const isCut = left <= 0 || depth >= MAX_NESTING
      items.push(isCut ? '…' : (isList ? '' : `${JSON.stringify(key)}: `) + write(item, depth + 1))
      if (isCut) break
    }
    const [open, close] = isList ? '[]' : '{}'
    const isShort = items.length === 0 || (isList && items.join().length < 40 && !/[[{]/.test(items.join()))
    if (!indent || isShort) return `${open}${items.join(', ')}${close}`
    const start = `\n${indent.repeat(depth)}`
    return `${open}${start}${indent}${items.join(`,${start}${indent}`)}${start}${close}`
  }

  return write(root, 0)
}

function pythonWord(word: string): string {
  return word === 'true' ? 'True' : word === 'false' ? 'False' : 'None'
}
