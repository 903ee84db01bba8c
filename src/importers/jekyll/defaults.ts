import type { Fields } from '../../formats/document.js'
import { asList, asTable, asText, merged } from '../../formats/values.js'
import { matchesGlob } from './files.js'
import type { JekyllSite } from './site.js'

/** A page's front matter over the config's `defaults`. `type` is its collection, or `pages`. */
export function withDefaults({ config }: JekyllSite, path: string, type: string, fields: Fields): Fields {
  const inCollections = `${asText(config.collections_dir) ?? ''}/`
  const bare = (written: string): string =>
    written.startsWith(inCollections) ? written.slice(inCollections.length) : written
  const applying = asList(config.defaults).flatMap((set) => {
    const { scope, values } = asTable(set)
    const scopePath = bare((asText(asTable(scope).path) ?? '').replace(/^\.?\/|^\.$/, ''))
    const scopeType = asText(asTable(scope).type)?.replace(/^(page|post)$/, '$1s')
    const applies = (scopeType ?? type) === type && matchesGlob(`${scopePath}*`, bare(path))
    // A longer path wins, and of two that are as long, one with a type.
    return applies ? { values: asTable(values), rank: scopePath.length * 2 + (scopeType ? 1 : 0) } : []
  })
  const layers = applying.sort((a, b) => a.rank - b.rank).map(({ values }) => values)
  return [...layers, fields].reduce(merged, {})
}
