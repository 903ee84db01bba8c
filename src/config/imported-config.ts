import { type Fields, isFields, type KeyPath, type PlacedFields, type PlaceOf } from '../formats/document.js'
import { isSetBy, merged, untilList } from '../formats/values.js'
import { Problems } from '../problems/problems.js'
import type { ConfigFile } from './config-file.js'
import type { Import } from './import.js'
import { asLiteral } from './interpolate.js'
import { isPlainPath } from './location.js'
import { configSchema } from './schema.js'
import { readSettings } from './settings.js'

/** A fault in one of these is not in a single value, so they all go. */
const INTERDEPENDENT = { languages: undefined, versions: undefined, current_version: undefined }

/** The imported settings, overridden by those of `config.toml`. */
export function withImport(toml: ConfigFile, imported: Import, problems: Problems): ConfigFile {
  const { generator, file, settings, conventions } = imported
  const placeOf: PlaceOf = (key) => ({ file, ...definedPart(settings.placeOf(key)) })
  const { site_url, base_path, ...data } = validPart({ data: settings.data, placeOf }, problems)
  const siteUrl = typeof site_url === 'string' && URL.canParse(site_url) ? site_url : undefined
  const path = typeof base_path === 'string' ? base_path : siteUrl && new URL(siteUrl).pathname
  return {
    data: merged(data, toml.data),
    placeOf: (key) => (isSetBy(toml.data, key) ? toml.placeOf(key) : placeOf(key)),
    files: [...toml.files, file],
    conventions: {
      ...toml.conventions,
      pagesBeforeFolders: false,
      infersNavigation: false,
      ...definedPart(conventions),
    },
    imported: { generator, file, siteUrl, basePath: path === undefined || isPlainPath(path) ? path : '' },
  }
}

/** A value that we cannot use is a warning here, and only that value is left out. */
function validPart({ data: given, placeOf }: PlacedFields, problems: Problems): Fields {
  const { issues = [] } = configSchema.safeParse(literal(given, [], new Set())).error ?? {}
  const invalid = issues.map(({ path }) => untilList(path, 1))
  for (const path of invalid) {
    const name = path.filter((key) => typeof key === 'string').join('.')
    problems.warn(placeOf(path), `this is not a valid value for "${name}", so it is not imported`)
  }
  const data = literal(given, [], new Set(invalid.map((path) => path.join('\0')))) as Fields

  const faults = new Problems()
  if (readSettings({ data, placeOf }, faults)) return data
  for (const fault of faults.list()) problems.add({ ...fault, severity: 'warning' })
  return definedPart({ ...data, ...INTERDEPENDENT })
}

/** A copy without undefined and invalid values, in whose text `${` starts no variable. */
function literal(value: unknown, path: KeyPath, invalid: Set<string>): unknown {
  const inner = (item: unknown, key: PropertyKey): unknown =>
    invalid.has([...path, key].join('\0')) ? undefined : literal(item, [...path, key], invalid)
  if (Array.isArray(value)) return value.map(inner).filter((item) => item !== undefined)
  if (!isFields(value)) return asLiteral(value)
  return definedPart(Object.fromEntries(Object.entries(value).map(([key, item]) => [key, inner(item, key)])))
}

function definedPart<Values extends object>(values: Values): Partial<Values> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<Values>
}
