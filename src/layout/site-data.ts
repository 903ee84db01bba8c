import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { DATA_EXTENSION, readDataFile } from '../formats/data-file.js'
import { type Fields, isFields } from '../formats/document.js'
import type { Problems } from '../problems/problems.js'

/** Each file of `_data/` under its name, and each folder there as a map of its own. */
export function loadData(tree: FileTree, docsFolder: string, problems: Problems): { data: Fields; files: string[] } {
  const folder = joinPath(docsFolder, '_data')
  const data = Object.create(null) as Fields
  const files = walkFiles(tree, folder, problems).filter((path) => DATA_EXTENSION.test(path))
  for (const file of files) {
    const keys = file
      .slice(folder.length + 1)
      .replace(DATA_EXTENSION, '')
      .split('/')
    const name = keys.pop() as string
    const parent = keys.reduce<unknown>((map, key) => (isFields(map) ? (map[key] ??= Object.create(null)) : map), data)
    if (!isFields(parent) || name in parent)
      problems.error({ file }, `there is other data called "${name}"`, 'Rename one.')
    else parent[name] = problems.attempt(() => readDataFile(tree, file, problems).data)
  }
  return { data, files }
}
