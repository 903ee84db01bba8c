import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { Problems } from '../problems/problems.js'

/** Empty if the file is missing or cannot be read. Without `problems`, its faults are not reported. */
export function textIfAny(tree: FileTree, file: string, problems = new Problems()): string {
  return problems.attempt(() => (tree.kind(file) === 'file' ? readText(tree, file, problems) : '')) ?? ''
}
