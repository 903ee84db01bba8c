import type * as z from 'zod/mini'
import { isFields, type KeyPath, own, type PlaceOf } from './document.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'

const KINDS: Record<string, string> = {
  string: 'text in quotes',
  boolean: 'true or false, without quotes',
  number: 'a number',
  int: 'a whole number',
  array: 'a list',
  object: 'a table',
  record: 'a table',
}

/** A value of the wrong kind is an error, and an unknown key a warning. */
export function validate<Schema extends z.ZodMiniType>(
  schema: Schema,
  data: unknown,
  placeOf: PlaceOf,
  problems: Problems,
): z.output<Schema> | undefined {
  for (const { path, fix } of unknownKeys(schema, data, [], [...keysOf(schema)])) {
    problems.warn(placeOf(path), `unknown key "${nameOf(path)}" is ignored`, fix)
  }
  const result = schema.safeParse(data, { reportInput: true })
  for (const issue of result.error?.issues ?? []) {
    const [name, expected] = [nameOf(issue.path), expectation(issue)]
    if (issue.input === undefined) problems.error(placeOf(issue.path), `"${name}" is missing`, `Set it to ${expected}.`)
    else problems.error(placeOf(issue.path), `"${name}" must be ${expected}, not ${describe(issue.input)}`)
  }
  return result.data
}

function expectation(issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_value') return issue.values.map((value) => JSON.stringify(value)).join(' or ')
  if (issue.code !== 'invalid_type') return issue.message
  const isSingleTable = issue.expected === 'array' && isFields(issue.input)
  return isSingleTable
    ? `a list of tables, each headed [[${nameOf(issue.path)}]]`
    : (KINDS[issue.expected] ?? issue.expected)
}

function describe(value: unknown): string {
  return Array.isArray(value) ? 'a list' : isFields(value) ? 'a table' : JSON.stringify(value)
}

function nameOf(path: KeyPath): string {
  return path.filter((key) => typeof key === 'string').join('.')
}

function definitionOf(schema: z.core.$ZodType): z.core.$ZodTypes['_zod']['def'] {
  const definition = (schema as z.core.$ZodTypes)._zod.def
  return 'innerType' in definition ? definitionOf(definition.innerType) : definition
}

function keysOf(schema: z.core.$ZodType): string[] {
  const definition = definitionOf(schema)
  return definition.type === 'object' ? Object.keys(definition.shape) : []
}

function* unknownKeys(
  schema: z.core.$ZodType,
  data: unknown,
  path: KeyPath,
  topKeys: string[],
): Generator<{ path: KeyPath; fix?: string }> {
  const definition = definitionOf(schema)
  if (definition.type === 'array' && Array.isArray(data)) {
    for (const [index, item] of data.entries()) yield* unknownKeys(definition.element, item, [...path, index], topKeys)
  }
  if (!isFields(data) || (definition.type !== 'object' && definition.type !== 'record')) return
  for (const [key, value] of Object.entries(data)) {
    const known = definition.type === 'record' ? definition.valueType : own(definition.shape, key)
    if (known) yield* unknownKeys(known, value, [...path, key], topKeys)
    else if (definition.type === 'object' && !definition.catchall) {
      const fix = topKeys.includes(key) ? 'Move it above the first [table].' : didYouMean(key, keysOf(schema))
      yield { path: [...path, key], fix }
    }
  }
}
