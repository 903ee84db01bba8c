import { readFileSync, readdirSync } from 'node:fs'
import type { OutputUnit, Schema } from '@cfworker/json-schema'
import { installedPath } from '../files/installation.js'
import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { readDataFile } from '../formats/data-file.js'
import { type Fields, isFields, own } from '../formats/document.js'
import { decodeLoosely } from '../formats/url.js'
import { didYouMean } from '../problems/nearest.js'
import { type Problems, UserError } from '../problems/problems.js'
import type { FrontMatter } from './front-matter.js'

const COMMON_FIELDS = new Set(
  `title description url slug id layout type date draft order sidebar_position nav_order weight sidebar_label hidden
  nav_children search noindex aliases redirect_from author authors tags cover image icon schema`.split(/\s+/),
)

// These only say that a keyword below them failed.
const WRAPPERS = new Set(['properties', 'items', 'prefixItems', '$ref', 'allOf', 'if', 'patternProperties', 'false'])

interface PageType {
  file?: string
  read(): unknown
}

/** The built-in types, and those of `_schemas/`, by name. */
export type PageTypes = Map<string, PageType>

export function findPageTypes(tree: FileTree, docsFolder: string, problems: Problems): PageTypes {
  const types: PageTypes = new Map()
  for (const name of readdirSync(installedPath('theme/schemas')).sort()) {
    const read = (): unknown => JSON.parse(readFileSync(installedPath(`theme/schemas/${name}`), 'utf8'))
    types.set(name.replace('.json', ''), { read })
  }
  for (const { name, kind } of tree.list(joinPath(docsFolder, '_schemas'))) {
    if (kind !== 'file' || !/\.json$/i.test(name)) continue
    const file = joinPath(docsFolder, '_schemas', name)
    const schema = problems.attempt(() => readDataFile(tree, file, problems).data) ?? {}
    types.set(name.slice(0, -'.json'.length), { file, read: () => schema })
  }
  return types
}

/** Checks each page's front matter against the schema that its `type` names. */
export async function checkPageTypes(matters: FrontMatter[], types: PageTypes, problems: Problems): Promise<void> {
  const names = [...types.keys()]
  const hasOwnTypes = [...types.values()].some(({ file }) => file)
  for (const matter of hasOwnTypes ? matters : []) {
    if (matter.type === undefined || types.has(matter.type)) continue
    const hint = didYouMean(matter.type, names) ?? `Add _schemas/${matter.type}.json.`
    problems.error(
      matter.placeOf(['type']),
      `unknown type "${matter.type}"`,
      `${hint} The types are ${names.join(', ')}.`,
    )
  }

  for (const [name, type] of types) {
    const typed = matters.filter((matter) => matter.type === name)
    if (typed.length === 0) continue
    const { Validator } = await import('@cfworker/json-schema')
    problems.attempt(() => {
      const schema = allowingCommonFields(type)
      const validator = blamingSchema(type, () => new Validator(schema, '2020-12', false))
      for (const matter of typed) {
        const fields = { ...matter.fields, ...asWritten(matter) }
        const { errors } = blamingSchema(type, () => validator.validate(fields))
        for (const fault of leafFaults(errors)) report(fault, matter, schema, problems)
      }
    })
  }
}

function allowingCommonFields(type: PageType): Schema {
  const schema = type.read()
  if (!isFields(schema)) throw new UserError('a schema must be a JSON object', { file: type.file })
  const common = Object.fromEntries([...COMMON_FIELDS].map((field) => [field, true]))
  return { ...schema, properties: { ...common, ...(schema as Schema).properties } }
}

function asWritten({ title, description }: FrontMatter): Fields {
  return { ...(title && { title }), ...(description && { description }) }
}

function blamingSchema<Result>({ file }: PageType, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    throw new UserError(`invalid schema: ${(error as Error).message.split('\n')[0]}`, { file })
  }
}

/** One fault for each thing to fix: not the keywords around it, nor each failed branch of a choice. */
function leafFaults(errors: OutputUnit[]): OutputUnit[] {
  const choices = errors.filter(({ keyword }) => keyword === 'anyOf' || keyword === 'oneOf')
  return errors.filter(
    ({ keyword, keywordLocation }) =>
      !WRAPPERS.has(keyword) && !choices.some((choice) => keywordLocation.startsWith(`${choice.keywordLocation}/`)),
  )
}

function report(fault: OutputUnit, matter: FrontMatter, schema: Schema, problems: Problems): void {
  const path = pointerKeys(fault.instanceLocation)
  const named = /[Pp]roperty "(.*)"/.exec(fault.error)?.[1] ?? ''
  const rules = pointerKeys(fault.keywordLocation).slice(0, -1).reduce(step, schema) as Schema | undefined
  const fieldName = (keys: string[]): string => keys.join('.') || 'front matter'

  if (fault.keyword === 'required') {
    const message = `a page of type "${matter.type}" needs the field "${fieldName([...path, named])}"`
    problems.error(matter.placeOf(path.length ? path : ['type']), message, 'Add it to the front matter.')
  } else if (fault.keyword === 'additionalProperties' || fault.keyword === 'unevaluatedProperties') {
    const known = Object.keys(rules?.properties ?? {})
    // A known field with a wrong value is listed as an extra one too.
    if (known.includes(named) || (rules?.[fault.keyword] ?? false) !== false) return
    const message = `a page of type "${matter.type}" has no field "${fieldName([...path, named])}"`
    problems.error(
      matter.placeOf([...path, named]),
      message,
      didYouMean(named, known) ?? 'Remove it, or add it to the schema.',
    )
  } else {
    const reason = fault.error.replace(/^Instance type "(\w+)" is invalid\./, 'Found $1.').replace(/^Instance/, 'It')
    problems.error(matter.placeOf(path), `"${fieldName(path)}" does not fit the type "${matter.type}"`, reason)
  }
}

function step(node: unknown, key: string): unknown {
  return typeof node === 'object' && node !== null ? own(node as Fields, key) : undefined
}

function pointerKeys(pointer: string): string[] {
  return pointer
    .split('/')
    .slice(1)
    .map((key) => decodeLoosely(key).replaceAll('~1', '/').replaceAll('~0', '~'))
}
