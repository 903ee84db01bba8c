import { posix } from 'node:path'
import type { MarkdownOptions } from '../../config/markdown-options.js'
import { joinPath } from '../../files/paths.js'
import type { Problems } from '../../problems/problems.js'
import type { ImportedSettings } from '../setting.js'
import type { MkdocsConfig } from './config.js'

/** Carries over the search paths and the options of mkdocstrings' Python handler, and says how references are read. */
export function importMkdocstrings(
  config: MkdocsConfig,
  settings: ImportedSettings,
  problems: Problems,
): MarkdownOptions {
  const plugin = config.plugins.get('mkdocstrings')
  if (!plugin)
    return config.plugins.has('autorefs') || config.extensions.has('mkautodoc') ? { crossReferences: 'closed' } : {}

  const handler = plugin.get('handlers', 'python')
  // Packages are searched for anyway, in the places that a pattern would name.
  const paths = handler.get('paths').texts.filter((path) => !path.includes('*'))
  const fromDocs = (path: string): string => posix.relative(`/${config.docs}`, `/${joinPath(config.home, path)}`)
  settings.set('python.paths', handler.get('paths'), paths.map(fromDocs))
  for (const table of ['selection', 'rendering', 'options']) {
    for (const [name, option] of handler.get(table).entries)
      settings.set(['python', 'options', name], option, option.value)
  }
  for (const [name, other] of plugin.get('handlers').entries) {
    if (name !== 'python') problems.note(other.place, `the handler "${name}" does not carry over: only Python is read`)
  }

  const inventories = ['inventories', 'import'].map((key) => handler.get(key)).find(({ isSet }) => isSet)
  if (inventories) {
    const message = "other projects' inventories are not fetched, so references to their names are shown without links"
    problems.note(inventories.place, message)
  }
  return { crossReferences: inventories ? 'open' : 'closed' }
}
