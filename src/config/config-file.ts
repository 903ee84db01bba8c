import { decodeText } from '../files/text.js'
import { type Fields, isFields, type KeyPath, own } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import type { Problems } from '../problems/problems.js'
import type { PlaceOf } from './validate.js'

/** A config as its file has it, before it is checked. */
export interface ConfigFile {
  exists: boolean
  data: Fields
  placeOf: PlaceOf
}

/** `bytes` is undefined where there is no such file. */
export function parseConfigFile(file: string, bytes: Buffer | undefined, problems: Problems): ConfigFile {
  const document = parseToml(bytes ? decodeText(bytes, file, problems) : '', { file, firstLine: 1 })
  return {
    exists: bytes !== undefined,
    data: document.data as Fields,
    placeOf: (path) => (bytes ? { file, line: document.lineOf(path) } : {}),
  }
}

/** The config with one of its tables, such as `[sites.atl]`, laid over it, apart from that table's `ownKeys`. */
export function overridden(file: ConfigFile, tablePath: KeyPath, ownKeys: string[]): ConfigFile {
  const table = valueAt(file.data, tablePath)
  const overrides = Object.fromEntries(
    Object.entries(isFields(table) ? table : {}).filter(([key]) => !ownKeys.includes(key)),
  )
  return {
    ...file,
    data: merged(file.data, overrides),
    placeOf(path) {
      // A list is replaced whole, so whoever gives the list gives all that is in it.
      const listAt = path.findIndex((key) => typeof key === 'number')
      const isOverridden = valueAt(overrides, listAt < 0 ? path : path.slice(0, listAt)) !== undefined
      return file.placeOf(isOverridden ? [...tablePath, ...path] : path)
    },
  }
}

function merged(base: Fields, overrides: Fields): Fields {
  const entries = Object.entries(overrides).map(([key, value]) => {
    const before = own(base, key)
    return [key, isFields(before) && isFields(value) ? merged(before, value) : value] as const
  })
  return Object.fromEntries([...Object.entries(base), ...entries])
}

function valueAt(data: unknown, path: KeyPath): unknown {
  return path.reduce((value, key) => (isFields(value) ? own(value, String(key)) : undefined), data)
}
