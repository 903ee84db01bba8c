import { isScalar, visit, type YAMLMap } from 'yaml'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { DataDocument } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import { asFlag } from '../formats/values.js'
import { parseAnyYaml } from '../formats/yaml.js'
import type { Problems } from '../problems/problems.js'

/** As Ruby reads it: a key may be given twice, and `yes` and `no` are flags. */
export function readYamlFile(tree: FileTree, file: string, problems: Problems): DataDocument {
  const [text, source] = [readText(tree, file, problems), { file, firstLine: 1 }]
  if (file.endsWith('.toml')) return parseToml(text, source)
  return parseAnyYaml(text, source, (document) =>
    visit(document, {
      Map: (_, map) => dropRepeatedKeys(map),
      Pair(_, { key, value }) {
        // `lang: no` is Norwegian, whatever Ruby makes of it. To Ruby, `y` and `1` are no flags.
        if (isScalar(value) && value.type === 'PLAIN' && String(key) !== 'lang' && String(value.value).length > 1)
          value.value = asFlag(value.source) ?? value.value
      },
    }),
  )
}

/** Of a key that is given twice, the last counts. */
export function dropRepeatedKeys(map: YAMLMap): void {
  map.items = [...new Map(map.items.map((pair, at) => [String(pair.key).replace(/^<<$/, `${at}<<`), pair])).values()]
}
