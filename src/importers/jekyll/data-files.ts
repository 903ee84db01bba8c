import { joinPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import type { Fields } from '../../formats/document.js'
import { asText } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { readYamlFile } from '../lenient-yaml.js'
import { type JekyllSite } from './site.js'

const DATA_FILE = /\.(ya?ml|json|csv|tsv)$/i

export function dataFolderOf({ folder, config }: JekyllSite): string {
  return joinPath(folder, asText(config.data_dir) ?? '_data')
}

export function dataFilesOf(site: JekyllSite, tree: FileTree): string[] {
  return walkFiles(tree, dataFolderOf(site), new Problems()).filter((file) => DATA_FILE.test(file))
}

/** `site.data`. A file is read once a page asks for it. */
export function siteData(site: JekyllSite, tree: FileTree, problems: Problems): Fields {
  const newTable = (): Fields => Object.create(null) as Fields
  const tables = new Map([['', newTable()]])
  for (const file of dataFilesOf(site, tree)) {
    const keys = file
      .slice(dataFolderOf(site).length + 1)
      .replace(DATA_FILE, '')
      .replaceAll(' ', '_')
      .split('/')
    let table = tables.get('')!
    for (const [depth, key] of keys.slice(0, -1).entries()) {
      const path = keys.slice(0, depth + 1).join('/')
      if (!tables.has(path)) tables.set(path, newTable())
      const inner = tables.get(path)!
      defineLazily(table, key, () => inner)
      table = inner
    }
    defineLazily(table, keys.at(-1)!, () => readData(tree, file, problems))
  }
  return tables.get('')!
}

export function defineLazily(table: Fields, key: string, make: () => unknown): void {
  let made: { value: unknown } | undefined
  Object.defineProperty(table, key, {
    enumerable: true,
    configurable: true,
    get: () => (made ??= { value: make() }).value,
  })
}

function readData(tree: FileTree, file: string, problems: Problems): unknown {
  const separator = /\.csv$/i.test(file) ? ',' : /\.tsv$/i.test(file) ? '\t' : undefined
  return problems.attemptOrWarn((own) =>
    separator ? parseRows(readText(tree, file, own), separator) : readYamlFile(tree, file, own).data,
  )
}

/** Each row after the first, by the names in that one. */
export function parseRows(text: string, separator: ',' | '\t'): Fields[] {
  const cell = new RegExp(`(?:"([^"]*(?:""[^"]*)*)"|([^${separator}\\n]*))(${separator}|\\n|$)`, 'y')
  const rows: string[][] = [[]]
  for (let end = separator as string; end !== '';) {
    const [, quoted, bare = '', after = ''] = cell.exec(text) ?? []
    rows.at(-1)!.push(quoted?.replaceAll('""', '"') ?? bare)
    if ((end = after) === '\n') rows.push([])
  }
  const [names = [], ...rest] = rows.filter((row) => row.length > 1 || row[0] !== '')
  return rest.map((row) => Object.fromEntries(names.map((name, index) => [name, row[index] || null])))
}
