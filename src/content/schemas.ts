import { dereference, type OutputUnit, type Schema, validate } from '@cfworker/json-schema'
import { type Fields, isFields, own } from '../formats/document.js'
import { decodeLoosely } from '../formats/url.js'
import { didYouMean } from '../problems/nearest.js'
import { type Problems, UserError } from '../problems/problems.js'
import type { FrontMatter } from './front-matter.js'

interface PageType {
  file?: string
  read: () => unknown
}

/** The built-in types, and those of `_schemas/`, by name. */
export type PageTypes = Map<string, PageType>

const COMMON_FIELDS = Object.fromEntries(
  `title description url slug id layout type date draft order sidebar_position nav_order weight sidebar_label hidden
  nav_children search noindex aliases redirect_from author authors tags cover image icon schema badge keywords boost
  unlisted nav_exclude published linkTitle sidebarTitle sidebar`
    .split(/\s+/)
    .map((field) => [field, true]),
)

// These only say that a keyword below them failed.
const WRAPPERS = new Set(['properties', 'items', 'prefixItems', '$ref', 'allOf', 'if', 'patternProperties', 'false'])
const CHOICES = new Set(['anyOf', 'oneOf'])
const EXTRAS = new Set(['additionalProperties', 'unevaluatedProperties'])

/** Every schema and part of one that a `$ref` can name. */
type Lookup = Record<string, Schema | boolean>

/** Checks front matter against the schema of its type. One schema may refer to another by its file's name. */
export function checkSchemas(matters: FrontMatter[], types: PageTypes, problems: Problems): void {
  const schemas = [...types].flatMap(([name, { file, read }]) => {
    const url = new URL(`file:///${encodeURIComponent(name)}.json`)
    const found = problems.attempt(() => {
      const schema = structuredClone(read())
      if (!isFields(schema)) throw new UserError('a schema must be a JSON object', { file })
      const lookup: Lookup = { ...reportingAs(file, () => dereference(schema, undefined, url)), [url.href]: schema }
      return { name, file, schema, lookup }
    })
    return found ?? []
  })
  const all = Object.fromEntries(schemas.flatMap(({ lookup }) => Object.entries(lookup)))

  for (const { name, file, schema, lookup } of schemas) {
    const typed = matters.filter(({ type }) => type === name)
    // Its own parts come last, since a copied file often keeps its `$id`.
    const reach = { ...all, ...lookup }
    problems.attempt(() => {
      for (const part of partsOf(schema, reach)) part.properties = { ...COMMON_FIELDS, ...part.properties }
      for (const matter of typed) {
        const { title, description } = matter
        const fields = { ...matter.fields, ...(title && { title }), ...(description && { description }) }
        const { errors } = reportingAs(file, () => validate(fields, schema, '2020-12', reach, false))
        for (const fault of leafFaults(errors, schema, reach)) report(fault, matter, problems)
      }
    })
  }
}

/** A schema, and all those that it applies to the same value. */
function partsOf(schema: unknown, lookup: Lookup): Set<Schema> {
  const parts = new Set<Schema>(isFields(schema) ? [schema] : [])
  for (const part of parts) {
    const inner: unknown[] = [step(part, '$ref', lookup), part.allOf, part.anyOf, part.oneOf, part.then, part.else]
    for (const next of inner.flat()) if (isFields(next)) parts.add(next)
  }
  return parts
}

function reportingAs<Result>(file: string | undefined, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new UserError(`invalid schema: ${(error as Error).message.split(/\n| +Absolute URI/)[0]}`, { file })
  }
}

interface SchemaFault {
  kind: 'missing' | 'unknown' | 'unfit'
  /** The way to the field. */
  path: string[]
  fix: string
}

/** One fault for each thing to fix: not the keywords around it, nor each failed branch of a choice. */
function leafFaults(errors: OutputUnit[], schema: Schema, lookup: Lookup): SchemaFault[] {
  const choices = errors.filter(({ keyword }) => CHOICES.has(keyword))
  return errors.flatMap((error): SchemaFault | [] => {
    const { keyword, keywordLocation, instanceLocation } = error
    if (WRAPPERS.has(keyword) || choices.some((choice) => isWithin(error, choice))) return []
    const path = pointerKeys(instanceLocation)
    const named = /[Pp]roperty "(.*)"/.exec(error.error)?.[1] ?? ''
    if (keyword === 'required') return { kind: 'missing', path: [...path, named], fix: 'Add it to the front matter.' }
    if (CHOICES.has(keyword)) {
      const inner = errors.filter((other) => isWithin(other, error))
      const reasons = new Set(leafFaults(inner, schema, lookup).map((fault) => asReason(fault, path)))
      const fitsSeveral = /\((?!0 )\d+ matches\)/.test(error.error)
      const fix = fitsSeveral
        ? 'It matches several choices of "oneOf".'
        : `It matches no choice: ${[...reasons].join(' ')}`
      return { kind: 'unfit', path, fix }
    }
    if (!EXTRAS.has(keyword)) return { kind: 'unfit', path, fix: reasonOf(error) }

    const keys = pointerKeys(keywordLocation).slice(0, -1)
    const rules = keys.reduce<unknown>((node, key) => step(node, key, lookup), schema)
    const sources = keyword === 'unevaluatedProperties' ? [...partsOf(rules, lookup)] : [rules as Schema | undefined]
    const known = sources.flatMap((part) => Object.keys(part?.properties ?? {}))
    // A known field with a wrong value is listed as an extra one too.
    if (known.includes(named) || (step(rules, keyword, lookup) ?? false) !== false) return []
    const fix = didYouMean(named, known) ?? 'Remove it, or add it to the schema.'
    return { kind: 'unknown', path: [...path, named], fix }
  })
}

function isWithin(error: OutputUnit, outer: OutputUnit): boolean {
  return (
    error.keywordLocation.startsWith(`${outer.keywordLocation}/`) &&
    `${error.instanceLocation}/`.startsWith(`${outer.instanceLocation}/`)
  )
}

function reasonOf({ error }: OutputUnit): string {
  return error
    .replace(/^Instance type "(\w+)" is invalid\./, 'Found $1.')
    .replace(/^Instance does not match any of/, 'Expected one of')
    .replace(/^Instance does not match (?=["\d]|true|false)/, 'Expected ')
    .replace(/^Instance/, 'It')
    .replace(/^Found (number|boolean)\. Expected "string"\.$/, '$& Put the value in quotes.')
}

function asReason({ kind, path, fix }: SchemaFault, start: string[]): string {
  const field = path.slice(start.length).join('.')
  if (kind === 'unfit') return field ? `"${field}": ${fix}` : fix
  return `"${field}" is ${kind === 'missing' ? 'missing' : 'not allowed'}.`
}

function report({ kind, path, fix }: SchemaFault, matter: FrontMatter, problems: Problems): void {
  const [field, type] = [`"${path.join('.')}"`, `type "${matter.type}"`]
  const message = {
    missing: `a page of ${type} needs the field ${field}`,
    unknown: `a page of ${type} has no field ${field}`,
    unfit: `${path.length ? field : 'the front matter'} does not match the ${type}`,
  }[kind]
  const at = kind === 'missing' ? path.slice(0, -1) : path
  problems.error(matter.placeOf(at.length ? at : ['type']), message, fix)
}

function step(node: unknown, key: string, lookup: Lookup): unknown {
  if (typeof node !== 'object' || node === null) return undefined
  return key === '$ref' ? lookup[(node as Schema).__absolute_ref__ ?? ''] : own(node as Fields, key)
}

function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => decodeLoosely(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}
