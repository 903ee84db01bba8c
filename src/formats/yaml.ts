import {
  type Document,
  isCollection,
  isMap,
  isPair,
  isNode,
  isScalar,
  isSeq,
  type Node,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml'
import { lineAt } from '../files/text.js'
import { UserError } from '../problems/problems.js'
import { dateOrText } from './date.js'
import {
  type DataDocument,
  type DataSource,
  type KeyPath,
  MAX_DATA_DEPTH,
  nestedTooDeeply,
  ODD_SPACE,
} from './document.js'

const PLAIN_FIELD = /^([a-z]\w{0,99}): (\p{L}(?:[^\p{C}:#]*[^\p{C}\s:#])?)$/u
const KEYWORD = /^(true|false|null)$/i

const LONGEST_QUOTED_LINE = 1000
const QUOTE_IT = 'Put the value in double quotes.'
const FIXES: Partial<Record<YAMLError['code'], string>> = {
  BAD_SCALAR_START: QUOTE_IT,
  UNEXPECTED_TOKEN: `If it starts with punctuation or has text after a closing quote: ${QUOTE_IT.toLowerCase()}`,
  BAD_DQ_ESCAPE: 'Write a backslash as \\\\, or use single quotes.',
  TAB_AS_INDENT: 'Indent with spaces.',
  MISSING_CHAR: 'Close each quote, indent a value\'s further lines, and write each field as "name: value".',
  BAD_INDENT: "Close each bracket, and indent a value's further lines, those of one list or table alike.",
  MULTILINE_IMPLICIT_KEY: 'Write each field as "name: value", with a space after the colon.',
}

export function parseYaml(text: string, source: DataSource): DataDocument {
  return parsePlainFields(text, source) ?? parseAnyYaml(text, source)
}

/**
 * Most front matter is a few lines of `name: some words`. The library takes 13 times as long for those in a new
 * process: 0.14 s more for 1,000 pages.
 */
function parsePlainFields(text: string, { firstLine }: DataSource): DataDocument | undefined {
  const pairs = text
    .replace(/(?<!\n)\n+$/, '')
    .split('\n')
    .map((line) => PLAIN_FIELD.exec(line)?.slice(1) ?? [])
  const keys = pairs.map(([key]) => key)
  const isPlain = pairs.every((pair) => pair.length && !pair.some((word) => KEYWORD.test(word)))
  if (!isPlain || new Set(keys).size < keys.length) return undefined
  const data = Object.fromEntries(pairs) as Record<string, string>
  return {
    data,
    withDates: () => data,
    lineOf: ([key]) => firstLine + Math.max(0, keys.indexOf(String(key))),
    writtenAt: () => undefined,
  }
}

/** `prepare` may change the nodes before they are checked, as to give tags a meaning. */
export function parseAnyYaml(text: string, source: DataSource, prepare?: (document: Document) => void): DataDocument {
  const { file, firstLine } = source
  const fileLine = (offset: number): number => firstLine - 1 + lineAt(text, Math.min(offset, text.trimEnd().length))
  const document = parseWithinDepth(text)
  if (!document) throw nestedTooDeeply('YAML', { file, firstLine })

  const [error] = document.errors
  if (error) {
    const line = fileLine(error.pos[0])
    const [message, fix] = explain(error, text.split('\n')[line - firstLine]?.slice(0, LONGEST_QUOTED_LINE) ?? '')
    throw new UserError(`invalid YAML: ${message}`, { file, line, fix })
  }
  prepare?.(document)
  checkNames(document, (node, message, fix) => {
    throw new UserError(`invalid YAML: ${message}`, { file, line: fileLine(node.range?.[0] ?? 0), fix })
  })

  return {
    data: toData(document, source),
    withDates() {
      const copy = document.clone()
      visit(copy, {
        Scalar(role, node) {
          if (role !== 'key' && node.type === 'PLAIN' && typeof node.value === 'string')
            node.value = dateOrText(node.value)
        },
      })
      return copy.toJS() as unknown
    },
    lineOf: (path) => fileLine(offsetOf(document.contents, path) ?? 0),
    writtenAt(path) {
      const node = document.getIn(path, true)
      if (isScalar(node)) return node.source
      return isCollection(node) && node.flow && node.range ? text.slice(node.range[0], node.range[1]) : undefined
    },
    commentAfter(key) {
      const node = document.get(key, true)
      if (!isScalar(node) || node.type !== 'PLAIN' || !node.range) return undefined
      return /^[ \t]*#.*/.exec(text.slice(node.range[1]))?.[0]
    },
  }
}

function parseWithinDepth(text: string): Document | undefined {
  try {
    const document = parseDocument(text, { prettyErrors: false, merge: true, uniqueKeys: false, logLevel: 'silent' })
    return isDeeperThan(MAX_DATA_DEPTH, document.contents) ? undefined : document
  } catch (error) {
    if (error instanceof RangeError) return undefined // The library ran out of stack.
    throw error
  }
}

function isDeeperThan(levels: number, node: unknown): boolean {
  if (isPair(node)) return isDeeperThan(levels, node.key) || isDeeperThan(levels, node.value)
  return isCollection(node) && (levels === 0 || node.items.some((item) => isDeeperThan(levels - 1, item)))
}

/** Checks keys and aliases in one pass. The library would search anew for each of them. */
function checkNames(document: Document, fail: (node: Node, message: string, fix: string) => never): void {
  const anchors = new Map<string | undefined, Node>()
  visit(document, {
    Value(_, node) {
      anchors.set(node.anchor, node)
      const seen = new Set<unknown>()
      for (const { key } of isMap(node) ? node.items : []) {
        if (!isScalar(key)) continue
        if (seen.has(key.value)) fail(key, `"${key.source}" is given twice`, 'Remove one of the two.')
        seen.add(key.value)
      }
    },
    Alias(_, alias, ancestors) {
      const target = anchors.get(alias.source)
      if (!target || ancestors.includes(target)) fail(alias, `"*${alias.source}" is read as an alias`, QUOTE_IT)
    },
  })
}

function toData(document: Document, { file, firstLine, allowsManyAliases }: DataSource): unknown {
  try {
    return document.toJS(allowsManyAliases ? { maxAliasCount: -1 } : {})
  } catch (error) {
    throw new UserError(`invalid YAML: ${(error as Error).message}`, { file, line: firstLine })
  }
}

function explain({ code, message }: YAMLError, line: string): [message: string, fix: string | undefined] {
  const [, key, value] = /^\s*([^:]+): +(.*:(?: .*)?)$/.exec(line) ?? []
  if (code === 'BLOCK_AS_IMPLICIT_KEY' && value) {
    return ['a value holds a colon', `Put it in quotes: ${key}: ${JSON.stringify(value)}`]
  }
  const fix = ODD_SPACE[0].test(line) ? ODD_SPACE[1] : (FIXES[code] ?? FIXES.MULTILINE_IMPLICIT_KEY)
  return [message.charAt(0).toLowerCase() + message.slice(1), fix]
}

function offsetOf(node: unknown, [key, ...rest]: KeyPath): number | undefined {
  if (key === undefined) return undefined
  const pair = isMap(node) ? node.items.find((item) => String(item.key) === String(key)) : undefined
  const item = isSeq(node) ? node.items[Number(key)] : undefined
  const start = pair?.key ?? item
  return offsetOf(pair?.value ?? item, rest) ?? (isNode(start) ? start.range?.[0] : undefined)
}
