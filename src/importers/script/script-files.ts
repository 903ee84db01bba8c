import { posix } from 'node:path'
import { fileName, pathWithin } from '../../files/paths.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import type { Place } from '../../problems/problem.js'
import { Problems } from '../../problems/problems.js'
import { type ScriptBudget, MAX_FILE_MEGABYTES, MAX_TOTAL_MEGABYTES } from './budget.js'
import { Unknown } from './values.js'

/** Where a script believes the repository to lie. No real path reaches it. */
const ROOT = '/repository'

export function absolutePath(path: string): string {
  return posix.join(ROOT, path)
}

/** The path in the tree that a script's path or `file:` URL means, seen from `folder`; none if it lies outside. */
export function repositoryPath(folder: string, written: string): string | undefined {
  return pathWithin(ROOT, posix.resolve(absolutePath(folder), written.replace(/^file:\/\//, '')))
}

/** The text of a file that a script imports or reads. */
export function textOfFile(tree: FileTree, file: string, budget: ScriptBudget, place: Place): string | Unknown {
  if (tree.kind(file) !== 'file') return new Unknown(`"${file}", which is not in the repository`, place)
  if (isPrivate(tree, file) || /^\.[^.]*$/.test(fileName(tree.realPath(file)))) {
    return new Unknown(`"${file}", which is private`, place)
  }
  if (!budget.admits(tree.size(file))) {
    return new Unknown(
      `"${file}", which is over the limit of ${MAX_FILE_MEGABYTES} MB, or ${MAX_TOTAL_MEGABYTES} MB in all`,
      place,
    )
  }
  const problems = new Problems()
  return problems.attempt(() => readText(tree, file, problems)) ?? new Unknown(`"${file}", which cannot be read`, place)
}
