import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { Fields, PlaceOf } from '../../formats/document.js'
import { type Problems, UserError } from '../../problems/problems.js'
import { flagOf, readYamlFile, tableOf, textOf, textsOf } from '../yaml-values.js'

export interface Collection {
  label: string
  /** From the site's folder. */
  path: string
  isOutput: boolean
  options: Fields
}

/** A `_config.yml`, with its defaults settled. */
export interface JekyllSite {
  file: string
  /** The folder that Jekyll reads, as a path in the repository. */
  folder: string
  config: Fields
  placeOf: PlaceOf
  /** Without its owner and version: `just-the-docs`. */
  theme: string
  /** Posts are always the first. */
  collections: Collection[]
}

export function readSite(tree: FileTree, file: string, problems: Problems): JekyllSite {
  const document = readYamlFile(tree, file, problems)
  const config = tableOf(document.data)
  if (config !== document.data && document.data !== null) {
    throw new UserError('it is not a set of fields', { file, fix: 'Write each as "name: value".' })
  }
  const theme = fileName(textOf(config.remote_theme) ?? textOf(config.theme) ?? '').replace(/@.*/, '')
  return {
    file,
    folder: joinPath(parentPath(file), textOf(config.source) ?? ''),
    config,
    placeOf: (path) => ({ file, line: document.lineOf(path) }),
    theme: theme.toLowerCase(),
    collections: collectionsOf(config),
  }
}

function collectionsOf({ collections, collections_dir }: Fields): Collection[] {
  const named = Array.isArray(collections) ? textsOf(collections).map((label) => [label, {}]) : []
  const tables = { posts: {}, ...(Object.fromEntries(named) as Fields), ...tableOf(collections) }
  return Object.entries(tables).map(([label, table]) => ({
    label,
    path: joinPath(textOf(collections_dir) ?? '', `_${label}`),
    isOutput: label === 'posts' || flagOf(tableOf(table).output) === true,
    options: tableOf(table),
  }))
}

/** A path of the repository, from the site's folder. */
export function sitePath({ folder }: JekyllSite, file: string): string {
  return pathWithin(folder, file) ?? file
}

/** A `_posts` folder counts at any depth. */
export function collectionAt({ collections }: JekyllSite, path: string): Collection | undefined {
  if (/(^|\/)_posts(\/|$)/.test(path)) return collections.find(({ label }) => label === 'posts')
  return collections.find((collection) => pathWithin(collection.path, path) !== undefined)
}
