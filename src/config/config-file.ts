import { decodeText } from '../files/text.js'
import { type Fields, type KeyPath, own, type PlacedFields } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import { asTable, isSetBy, merged, valueAt } from '../formats/values.js'
import type { Problems } from '../problems/problems.js'
import { type Conventions, CONFIG_FILE_CONVENTIONS, PLAIN_CONVENTIONS } from './conventions.js'
import type { ImportSummary } from './import.js'

/** A config as its file has it, before it is checked. */
export interface ConfigFile extends PlacedFields {
  /** The files that it was read from. */
  files: string[]
  conventions: Conventions
  imported?: ImportSummary
}

export const NO_CONFIG_FILE: ConfigFile = { data: {}, placeOf: () => ({}), files: [], conventions: PLAIN_CONVENTIONS }

/** `bytes` is undefined where there is no such file. */
export function parseConfigFile(file: string, bytes: Buffer | undefined, problems: Problems): ConfigFile {
  if (!bytes) return NO_CONFIG_FILE
  const document = parseToml(decodeText(bytes, file, problems), { file, firstLine: 1 })
  return {
    data: document.data as Fields,
    placeOf: (path) => ({ file, line: document.lineOf(path) }),
    files: [file],
    conventions: CONFIG_FILE_CONVENTIONS,
  }
}

// These describe a table itself, and override nothing.
export const OWN_KEYS = { sites: ['hostname', 'exclude'], languages: ['label'] }

/** The config with some of its tables, such as `[sites.atl]`, applied in order. */
export function overridden(file: ConfigFile, tablePaths: KeyPath[]): ConfigFile {
  if (tablePaths.length === 0) return file
  const tables = tablePaths.map((tablePath) => {
    const [table, ownKeys] = [valueAt(file.data, tablePath), own(OWN_KEYS, String(tablePath.at(-2)))]
    const entries = Object.entries(asTable(table)).filter(([key]) => !ownKeys?.includes(key))
    return { tablePath, overrides: Object.fromEntries(entries) }
  })
  const data = tables.reduce((below, { overrides }) => merged(below, overrides), file.data)
  return {
    ...file,
    // Checking every site again for each site would be quadratic.
    data: { ...data, sites: undefined, default_site: undefined },
    placeOf(path) {
      const definingTable = tables.findLast(({ overrides }) => isSetBy(overrides, path))
      return file.placeOf([...(definingTable?.tablePath ?? []), ...path])
    },
  }
}
