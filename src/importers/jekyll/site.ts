import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { Fields, PlaceOf } from '../../formats/document.js'
import { asFlag, asTable, asText, asTexts } from '../../formats/values.js'
import { type Problems, UserError } from '../../problems/problems.js'
import { readYamlFile } from '../lenient-yaml.js'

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
  const config = asTable(document.data)
  if (config !== document.data && document.data !== null) {
    throw new UserError('it is not a set of fields', { file, fix: 'Write each as "name: value".' })
  }
  const theme = fileName(asText(config.remote_theme) ?? asText(config.theme) ?? '').replace(/@.*/, '')
  return {
    file,
    folder: joinPath(parentPath(file), asText(config.source) ?? ''),
    config,
    placeOf: (path) => ({ file, line: document.lineOf(path) }),
    theme: theme.toLowerCase(),
    collections: collectionsOf(config),
  }
}

function collectionsOf({ collections, collections_dir }: Fields): Collection[] {
  const named = Array.isArray(collections) ? asTexts(collections).map((label) => [label, {}]) : []
  const tables = { posts: {}, ...(Object.fromEntries(named) as Fields), ...asTable(collections) }
  return Object.entries(tables).map(([label, table]) => ({
    label,
    path: joinPath(asText(collections_dir) ?? '', `_${label}`),
    isOutput: label === 'posts' || asFlag(asTable(table).output) === true,
    options: asTable(table),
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
