import { type Fields, isFields, own } from '../../formats/document.js'
import { listOf, tableOf, textOf } from '../yaml-values.js'
import { matchesGlob } from './files.js'
import type { JekyllSite } from './site.js'

/** A page's front matter over the config's `defaults`. `type` is its collection, or `pages`. */
export function withDefaults({ config }: JekyllSite, path: string, type: string, fields: Fields): Fields {
  const inCollections = `${textOf(config.collections_dir) ?? ''}/`
  const bare = (written: string): string =>
    written.startsWith(inCollections) ? written.slice(inCollections.length) : written
  const applying = listOf(config.defaults).flatMap((set) => {
    const { scope, values } = tableOf(set)
    const scopePath = bare((textOf(tableOf(scope).path) ?? '').replace(/^\.?\/|^\.$/, ''))
    const scopeType = textOf(tableOf(scope).type)?.replace(/^(page|post)$/, '$1s')
    const applies = (scopeType ?? type) === type && matchesGlob(`${scopePath}*`, bare(path))
    // A longer path wins, and of two that are as long, one with a type.
    return applies ? { values: tableOf(values), rank: scopePath.length * 2 + (scopeType ? 1 : 0) } : []
  })
  const layers = applying.sort((a, b) => a.rank - b.rank).map(({ values }) => values)
  return [...layers, fields].reduce(mergeDeep, {})
}

function mergeDeep(below: Fields, above: Fields): Fields {
  const merged = Object.entries(above).map(([key, value]) => {
    const other = own(below, key)
    return [key, isFields(value) && isFields(other) ? mergeDeep(other, value) : value] as const
  })
  return { ...below, ...Object.fromEntries(merged) }
}
