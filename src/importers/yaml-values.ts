import { isScalar, visit, type YAMLMap } from 'yaml'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { type DataDocument, type Fields, isFields, own } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import { parseAnyYaml } from '../formats/yaml.js'
import type { Problems } from '../problems/problems.js'

/** As Ruby reads it: a key may be given twice, and `yes` and `no` are flags. */
export function readYamlFile(tree: FileTree, file: string, problems: Problems): DataDocument {
  const [text, source] = [readText(tree, file, problems), { file, firstLine: 1 }]
  if (file.endsWith('.toml')) return parseToml(text, source)
  return parseAnyYaml(text, source, (document) =>
    visit(document, {
      Map: (_, map) => dropRepeatedKeys(map),
      Pair(_, { key, value }) {
        // `lang: no` is Norwegian, whatever Ruby makes of it.
        if (isScalar(value) && value.type === 'PLAIN' && String(key) !== 'lang')
          value.value = flagOf(value.value) ?? value.value
      },
    }),
  )
}

/** Of a key that is given twice, the last counts. */
export function dropRepeatedKeys(map: YAMLMap): void {
  map.items = [...new Map(map.items.map((pair, at) => [String(pair.key).replace(/^<<$/, `${at}<<`), pair])).values()]
}

/** YAML is written by hand, so any value may have any shape. The wrong one counts as none. */
export function textOf(value: unknown): string | undefined {
  return (typeof value === 'string' && value.trim()) || (typeof value === 'number' ? String(value) : undefined)
}

export function tableOf(value: unknown): Fields {
  return isFields(value) ? value : {}
}

/** A lone value is a list of one. */
export function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : value === undefined || value === null ? [] : [value]
}

export function textsOf(value: unknown): string[] {
  return listOf(value).flatMap((item) => textOf(item) ?? [])
}

/** Ruby reads YAML 1.1, which has more words for these. */
export function flagOf(value: unknown): boolean | undefined {
  if (typeof value !== 'string') return typeof value === 'boolean' ? value : undefined
  return /^(true|yes|on)$/i.test(value) ? true : /^(false|no|off)$/i.test(value) ? false : undefined
}

export function valueAt(data: unknown, ...keys: string[]): unknown {
  return keys.reduce((value, key) => own(tableOf(value), key), data)
}
