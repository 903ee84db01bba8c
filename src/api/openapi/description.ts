import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { isFields } from '../../formats/document.js'
import { decodeLoosely, isExternal } from '../../formats/url.js'
import { parseAnyYaml } from '../../formats/yaml.js'
import { SourceText } from '../../markdown/source.js'
import { didYouMean } from '../../problems/nearest.js'
import { type Problems, UserError } from '../../problems/problems.js'
import { DataNode } from './data-node.js'
import { jsonOffsets } from './json-offsets.js'

const MAX_JSON_MEGABYTES = 50
const MAX_CHAIN = 50
const TOO_LONG = `is circular, or goes through more than ${MAX_CHAIN} others`
// Each compares the keys of a table.
const MAX_SUGGESTIONS = 100

/** An OpenAPI description, and the files of the repository that its `$ref`s lead to. */
export class Description {
  readonly root: DataNode
  readonly #files = new Map<string, DataNode | undefined>()
  readonly #targets = new Map<unknown, DataNode | undefined>()
  #depth = 0
  #suggestionsLeft = MAX_SUGGESTIONS

  /** Throws a `UserError` if the file cannot be read. */
  constructor(
    private readonly tree: FileTree,
    file: string,
    readonly problems: Problems,
  ) {
    this.root = this.#read(tree.realPath(file))
    this.#files.set(this.root.source.file, this.root)
  }

  /** What a node's `$ref` names. Undefined if it has none, or after a warning. */
  targetOf(node: DataNode): DataNode | undefined {
    if (!node.has('$ref') || typeof node.get('$ref').value !== 'string') return undefined
    if (!this.#targets.has(node.value)) {
      // The path to a target may itself lead through `$ref`s.
      const ref = node.get('$ref')
      this.#targets.set(node.value, undefined)
      this.#targets.set(node.value, ++this.#depth > MAX_CHAIN ? this.#warn(ref, TOO_LONG) : this.#find(ref))
      this.#depth--
    }
    return this.#targets.get(node.value)
  }

  #follow(node: DataNode): DataNode {
    let end = node
    for (let steps = 0, next; (next = this.targetOf(end)); end = next) {
      if (++steps <= MAX_CHAIN) continue
      this.#warn(node.get('$ref'), TOO_LONG)
      break
    }
    return end
  }

  #find(ref: DataNode): DataNode | undefined {
    if (isExternal(ref.text)) return this.#warn(ref, 'is not followed', 'A build fetches nothing: commit the file.')
    const [path = '', fragment = ''] = ref.text.split('#').map(decodeLoosely)
    const from = ref.source.file
    const file = path ? joinPath(path.startsWith('/') ? '' : parentPath(from), path) : from
    if (pathWithin('', file) === undefined) return this.#warn(ref, 'leaves the repository, and is not followed')
    let node = this.#open(file, ref)
    if (node && fragment && !fragment.startsWith('/'))
      return findAnchor(node, fragment) ?? this.#warn(ref, 'has no target')

    for (const key of fragment.split('/').slice(1)) {
      const next = node?.getThroughRef(key.replaceAll('~1', '/').replaceAll('~0', '~'))
      if (node && !next?.exists) {
        const keys = node.target.entries.map((entry) => entry.key)
        return this.#warn(ref, 'has no target', this.#suggestionsLeft-- > 0 ? didYouMean(key, keys) : undefined)
      }
      node = next
    }
    return node
  }

  #open(path: string, ref: DataNode): DataNode | undefined {
    const { tree } = this
    if (tree.kind(path) !== 'file' || isPrivate(tree, path)) {
      const siblings = tree.list(parentPath(path)).flatMap(({ name }) => (name.startsWith('.') ? [] : name))
      return this.#warn(ref, 'names no file of the repository', didYouMean(fileName(path), siblings))
    }
    const file = tree.realPath(path)
    if (!this.#files.has(file)) {
      const node = this.problems.attemptOrWarn(() => this.#read(file))
      this.#files.set(file, node)
    }
    return this.#files.get(file)
  }

  #read(file: string): DataNode {
    const { tree, problems } = this
    const isJson = /\.json$/i.test(file)
    const text = readText(tree, file, problems, isJson ? MAX_JSON_MEGABYTES : undefined)
    let indexed: SourceText | undefined
    const lines = (): SourceText => (indexed ??= new SourceText(text, (line) => ({ file, line })))
    const textOfLine = (line: number): string => text.slice(lines().startOf(line - 1), lines().endOf(line - 1))
    const source = { file, textOfLine, follow: (node: DataNode) => this.#follow(node) }
    // A description or a code sample in a file of its own.
    if (/\.(?!ya?ml$|json$)\w+$/i.test(file)) return new DataNode(text, { ...source, lineOf: () => 1 })
    if (isJson) {
      const offsetOf = jsonOffsets(text)
      const data = parseLargeJson(text, file, lines)
      return new DataNode(data, { ...source, lineOf: (path) => lines().lineAt(offsetOf(path)) + 1 })
    }
    // All that is written from a description has limits of its own, so aliases need none.
    const document = parseAnyYaml(text, { file, firstLine: 1, allowsManyAliases: true })
    return new DataNode(document.data, { ...source, lineOf: (path) => document.lineOf(path) })
  }

  #warn(ref: DataNode, reason: string, fix?: string): undefined {
    this.problems.warn(ref.place, `$ref to "${ref.text}" ${reason}`, fix)
    return undefined
  }
}

/** Not `parseJson`, which builds a node for every value: descriptions run to megabytes. */
function parseLargeJson(text: string, file: string, lines: () => SourceText): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    const { message } = error as SyntaxError
    const excerpt = /^Unexpected token .*?, (?:\.{3})?"(.+)"(?:\.{3})? is not valid/s.exec(message)?.[1]
    const offset = /position (\d+)/.exec(message)?.[1] ?? (excerpt ? text.indexOf(excerpt) + 10 : text.length)
    const reason = message.replace(/(?:, (?:\.{3})?"| in JSON).*/s, '').replace(/^./, (first) => first.toLowerCase())
    const fix = 'Look for an extra or missing comma, a comment, or a missing quote.'
    throw new UserError(`invalid JSON: ${reason}`, { file, line: lines().lineAt(Number(offset)) + 1, fix })
  }
}

/** The schema of a file that has this `$anchor`. */
function findAnchor(root: DataNode, anchor: string): DataNode | undefined {
  const [waiting, seen] = [[root], new Set<unknown>()]
  for (const node of waiting) {
    if (node.get('$anchor').value === anchor) return node
    for (const child of [...node.entries, ...node.items]) {
      if ((isFields(child.value) || Array.isArray(child.value)) && !seen.has(child.value)) waiting.push(child)
      seen.add(child.value)
    }
  }
  return undefined
}
