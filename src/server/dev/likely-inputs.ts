import type { Checkout } from '../../git/checkout.js'
import { folderTree } from '../../files/folder-tree.js'
import { joinPath } from '../../files/paths.js'
import { readableEntries } from '../../files/walk.js'

/** Enough for any docs, and an end to the walk when the source folder is a whole project. */
const MAX_FOLDERS = 2000

/** What a build may read, for when no build has said: the source folder and all in it, the nearest first. */
export function likelyInputs({ root, source }: Checkout): string[] {
  const tree = folderTree(root)
  const [folders, files] = [[source], [] as string[]]
  for (const folder of folders) {
    for (const { name, kind } of readableEntries(tree, folder)) {
      if (name.startsWith('.') || name === 'node_modules') continue
      if (kind !== 'folder') files.push(joinPath(folder, name))
      else if (folders.length < MAX_FOLDERS) folders.push(joinPath(folder, name))
    }
  }
  return [...folders, ...files]
}
