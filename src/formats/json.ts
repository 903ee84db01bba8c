import { type MemberNode, parse, type ValueNode } from '@humanwhocodes/momoa'
import { Problems, UserError } from '../problems/problems.js'
import { type DataDocument, type DataSource, type KeyPath, MAX_DATA_DEPTH, nestedTooDeeply } from './document.js'
import { parseYaml } from './yaml.js'

const QUOTED = /"(?:[^"\\\n]|\\.)*"|'[^'\n]*'/g
const COMMENT = /(?:^|[^:])\/[/*]/

/** Parses JSON, with comments and trailing commas as editors allow them. */
export function parseJson(text: string, source: DataSource, problems: Problems): DataDocument {
  let root: ValueNode
  try {
    root = parse(text.trim() ? text : 'null', { mode: 'jsonc', allowTrailingCommas: true }).body
  } catch (error) {
    if (error instanceof RangeError) throw nestedTooDeeply('JSON', source)
    return parseAsYaml(text, source, explain(error as ParseError, text, source), problems)
  }
  const data = toData(root, source, 0)
  return {
    data,
    withDates: () => data,
    lineOf: (path) => source.firstLine - 1 + (trailOf(root, path).at(-1) ?? root).loc.start.line,
    writtenAt(path) {
      const found = trailOf(root, path)[path.length - 1]
      const node = found?.type === 'Member' ? found.value : found
      return node && text.slice(node.loc.start.offset, node.loc.end.offset)
    },
  }
}

/** Single quotes and bare words are YAML, which reads them as they are meant, unless a comment is in the way. */
function parseAsYaml(text: string, source: DataSource, fault: UserError, problems: Problems): DataDocument {
  const { message, fix } = fault.problem
  const mayBeYaml = fix === QUOTE_IT && !COMMENT.test(text.replace(QUOTED, '""'))
  const document = mayBeYaml && new Problems().attempt(() => parseYaml(text, source))
  if (!document) throw fault
  problems.advise(fault.problem, `${message}, so it was read as YAML`, fix)
  return document
}

function toData(node: ValueNode, source: DataSource, depth: number): unknown {
  if (node.type !== 'Array' && node.type !== 'Object') return 'value' in node ? node.value : null
  if (depth === MAX_DATA_DEPTH) throw nestedTooDeeply('JSON', source)
  if (node.type === 'Array') return node.elements.map(({ value }) => toData(value, source, depth + 1))
  const fields = new Map<string, unknown>()
  for (const member of node.members) {
    const name = nameOf(member)
    if (fields.has(name)) {
      const place = { file: source.file, line: source.firstLine - 1 + member.loc.start.line }
      throw new UserError(`invalid JSON: "${name}" is given twice`, { ...place, fix: 'Remove one of the two.' })
    }
    fields.set(name, toData(member.value, source, depth + 1))
  }
  return Object.fromEntries(fields)
}

function nameOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name
}

/** The members and items along a path, as far as they exist. */
function trailOf(node: ValueNode, [key, ...rest]: KeyPath): (MemberNode | ValueNode)[] {
  const member = node.type === 'Object' ? node.members.find((one) => nameOf(one) === key) : undefined
  const value = node.type === 'Array' ? node.elements[Number(key)]?.value : member?.value
  return value ? [member ?? value, ...trailOf(value, rest)] : []
}

type ParseError = Error & { offset?: number }

const QUOTE_IT = 'Put names and text in straight double quotes, on one line, and write a backslash as \\\\.'

function explain({ message, offset = 0 }: ParseError, text: string, { file, firstLine }: DataSource): UserError {
  const found = /^\s*("[^"\n]{0,30}"|[\w.-]{1,30}|\S)/u.exec(text.slice(offset))?.[1] ?? ''
  // Where the text ends early, the parser blames its last token.
  const bare = text.replace(QUOTED, '')
  const isOpen = bare.split(/[[{]/).length > bare.split(/[\]}]/).length
  const isAtEnd = message.includes('end of input') || (isOpen && offset + found.length >= text.trimEnd().length)
  const before = text.slice(0, isAtEnd ? undefined : offset)
  const fix = isAtEnd
    ? 'Close each quote and bracket.'
    : message.startsWith('Unexpected token')
      ? 'Put a comma between items and a colon after each name, and close each bracket.'
      : QUOTE_IT
  const line = firstLine - 1 + (isAtEnd ? before.trimEnd() : before).split('\n').length
  const reason = isAtEnd ? 'it ends too early' : `unexpected ${found.includes('"') ? found : `"${found}"`}`
  return new UserError(`invalid JSON: ${reason}`, { file, line, fix })
}
