import { readFileSync, readdirSync } from 'node:fs'
import { installedPath } from '../files/installation.js'
import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { readDataFile } from '../formats/data-file.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import type { FrontMatter } from './front-matter.js'
import type { PageTypes } from './schemas.js'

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

export function hasOwnPageTypes(tree: FileTree, docsFolder: string): boolean {
  return tree.list(joinPath(docsFolder, '_schemas')).some(({ name }) => /\.json$/i.test(name))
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

  const typed = matters.filter(({ type }) => type !== undefined && types.has(type))
  if (typed.length > 0) (await import('./schemas.js')).checkSchemas(typed, types, problems)
}
