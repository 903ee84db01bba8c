import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'
import type { DataDocument } from './document.js'
import { parseJson } from './json.js'
import { parseToml } from './toml.js'
import { parseYaml } from './yaml.js'

export const DATA_EXTENSION = /\.(ya?ml|json|toml)$/i

/** Reads a YAML, JSON or TOML file. */
export function readDataFile(tree: FileTree, file: string, problems: Problems): DataDocument {
  const parse = /\.toml$/i.test(file) ? parseToml : /\.json$/i.test(file) ? parseJson : parseYaml
  return parse(readText(tree, file, problems), { file: tree.realPath(file), firstLine: 1 }, problems)
}
