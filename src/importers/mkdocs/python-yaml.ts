import { type Document, isMap, isScalar, isSeq, type Node, Pair, Scalar, visit, YAMLMap } from 'yaml'
import { joinPath, parentPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import { isFields, own, type PlacedFields } from '../../formats/document.js'
import { isSetBy, merged } from '../../formats/values.js'
import { parseAnyYaml } from '../../formats/yaml.js'
import { UserError } from '../../problems/problems.js'
import type { ImportContext } from '../importer.js'
import { dropRepeatedKeys } from '../lenient-yaml.js'

type YamlContext = Pick<ImportContext, 'tree' | 'problems'> & Partial<Pick<ImportContext, 'variables'>>

const PYTHON_TAG = /^tag:yaml\.org,2002:python\/[\w/]+:(.+)/
const MAX_PARENTS = 10

/** A config, merged over those that it names in `INHERIT`. */
export function readInheriting(file: string, context: YamlContext, children: string[] = []): PlacedFields {
  const child = readPythonYaml(file, context)
  const written = own(child.data, 'INHERIT')
  if (typeof written !== 'string') return child
  const parentFile = joinPath(parentPath(file), written)
  const place = child.placeOf(['INHERIT'])
  if (context.tree.kind(parentFile) !== 'file') {
    throw new UserError(`"${written}" does not exist`, { ...place, fix: 'Name a file of the repository.' })
  }
  if (children.includes(parentFile) || children.length >= MAX_PARENTS) {
    throw new UserError(`"INHERIT" is circular, or goes through more than ${MAX_PARENTS} files`, place)
  }
  const parent = readInheriting(parentFile, context, [...children, file])
  return {
    data: merged(parent.data, child.data),
    placeOf: (path) => (isSetBy(child.data, path) ? child : parent).placeOf(path),
  }
}

/** YAML as MkDocs reads it, except that a `!!python/…` tag only gives its name, as the field `python`. */
export function readPythonYaml(file: string, { tree, problems, variables }: YamlContext): PlacedFields {
  const text = readText(tree, file, problems)
  const values = (text.includes('!ENV') && variables?.([text]).values) || {}
  const document = parseAnyYaml(text, { file, firstLine: 1 }, (parsed) => resolveTags(parsed, values))
  const data = document.data ?? {}
  if (!isFields(data)) throw new UserError('it holds no settings', { file, fix: 'Write each as "name: value".' })
  return { data, placeOf: (path) => ({ file, line: document.lineOf(path) }) }
}

function resolveTags(document: Document, values: Record<string, unknown>): void {
  visit(document, {
    Value(_, node) {
      const resolved = node.tag === '!ENV' ? fromEnvironment(node, values) : withoutPython(node)
      if (resolved) return Object.assign(resolved, { anchor: node.anchor, range: node.range })
      if (isMap(node)) dropRepeatedKeys(node)
      // Python prints 1.0 as it is written.
      if (isScalar(node) && Number.isInteger(node.value) && /^\d+\.0$/.test(node.source ?? '')) node.value = node.source
      if (isScalar(node) && node.tag === '!relative') node.value ||= '$page_dir'
      return undefined
    },
  })
}

/** `!ENV NAME`, or `!ENV [NAME, OTHER, default]`. A variable that pages may not read counts as unset. */
function fromEnvironment(node: Node, values: Record<string, unknown>): Node {
  const names = isSeq(node) ? [...node.items] : [node]
  const fallback = names.length > 1 ? (names.pop() as Node) : new Scalar(null)
  const value = names
    .map((name) => (isScalar(name) ? own(values, String(name.value)) : undefined))
    .find((found) => found !== undefined && found !== null && found !== '')
  return value === undefined ? fallback : new Scalar(value)
}

function withoutPython(node: Node): Node | undefined {
  const name = PYTHON_TAG.exec(node.tag ?? '')?.[1]
  if (name === undefined) return undefined
  const map = new YAMLMap()
  map.items = [new Pair(new Scalar('python'), new Scalar(name)), ...(isMap(node) ? node.items : [])]
  return map
}
