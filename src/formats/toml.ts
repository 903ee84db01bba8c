import { parse } from '@ltd/j-toml'
import { UserError } from '../problems/problems.js'
import { dateOrText } from './date.js'
import {
  type DataDocument,
  type DataSource,
  isFields,
  type KeyPath,
  MAX_DATA_DEPTH,
  nestedTooDeeply,
  ODD_SPACE,
} from './document.js'

const LONGEST_KEY = 300
/** Finding an item as it was written means reading its list from the start. */
const LONGEST_LIST = 100
const FIXES: [inLine: RegExp, fix: string][] = [
  ODD_SPACE,
  [/^```/, 'Remove the lines of backticks.'],
  [/[“”‘’]/, 'Use straight quotes, not curly ones.'],
  [/^\s*[\w.-]+\s*:/, 'Write it as name = "value", not with a colon.'],
  [/=\s*(True|False|TRUE|FALSE)\b/, 'Write true and false in lower case.'],
  [/=\s*".*\\/, 'Write a backslash as \\\\, or use single quotes.'],
  [/=\s*[^\s"'[{]/, 'Put text in double quotes.'],
  [/^/, 'Write each setting as name = "value", and close each quote and bracket.'],
]

export function parseToml(text: string, source: DataSource): DataDocument {
  const lines = text.split('\n')
  const parsed = parseOrExplain(lines, source)
  if (isDeeperThan(MAX_DATA_DEPTH, parsed)) throw nestedTooDeeply('TOML', source)
  const indexes = indexKeys(lines)
  const indexOf = (path: KeyPath): number => indexes.get(startsOf(path).find((start) => indexes.has(start)) ?? '') ?? 0
  return {
    data: mapDates(parsed, (written) => written),
    withDates: () => mapDates(parsed, dateOrText),
    lineOf: (path) => source.firstLine + indexOf(path),
    writtenAt: (path) =>
      Number(path.at(-1)) > LONGEST_LIST ? undefined : writtenValue(lines.slice(indexOf(path)).join('\n'), path.at(-1)),
  }
}

/** The bare value of the assignment that a text starts with, or a bare item of its flat list. */
function writtenValue(text: string, key: PropertyKey | undefined): string | undefined {
  if (typeof key !== 'number') return /^[^=\n]*=[ \t]*([^\s"'[{#]+)[ \t]*(#|\n|$)/.exec(text)?.[1]
  let index = 0
  for (const [token] of text.slice(text.indexOf('[') + 1).matchAll(/"(?:[^"\\]|\\.)*"|'[^']*'|#.*|[^\s,\]#]+|\]/g)) {
    if (/^[[\]{]/.test(token)) return undefined
    if (!token.startsWith('#') && index++ === key) return /^["']/.test(token) ? undefined : token
  }
  return undefined
}

function parseOrExplain(lines: string[], { file, firstLine }: DataSource): unknown {
  try {
    return parse(lines.join('\n'), { joiner: '\n', bigint: false })
  } catch (error) {
    const [, reason = (error as Error).message, number = '1'] =
      /^(.*?),?(?: which(?: is)? \w+| meet)? (?:at|from) line (\d+)/s.exec((error as Error).message) ?? []
    const index = Number(number) - 1
    const fix = reason.startsWith('Duplicate')
      ? 'Remove one of the two.'
      : FIXES.find(([inLine]) => inLine.test(lines[index] ?? ''))?.[1]
    const message = reason.toLowerCase().replace('euqal', 'the equals') // the parser's typo
    throw new UserError(`invalid TOML: ${message}`, { file, line: firstLine + index, fix })
  }
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return levels === 0 || Object.values(value).some((item) => isDeeperThan(levels - 1, item))
}

function mapDates(value: unknown, convert: (written: string) => unknown): unknown {
  if (value instanceof Date) return convert(value.toISOString()) // j-toml gives it back as written
  if (Array.isArray(value)) return value.map((item) => mapDates(item, convert))
  if (!isFields(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapDates(item, convert)]))
}

/** The parser keeps no positions. This gives the first line of each key and table, by its path as JSON. */
function indexKeys(lines: string[]): Map<string, number> {
  const indexes = new Map<string, number>()
  const counts = new Map<string, number>()
  let table: string[] = []
  for (const [index, whole] of lines.entries()) {
    const line = whole.slice(0, LONGEST_KEY)
    const [, brackets, header] = /^\s*(\[\[?)([^\]]+)\]/.exec(line) ?? []
    if (header) table = splitKey(header)
    if (header && brackets === '[[') {
      const count = counts.get(header) ?? 0
      counts.set(header, count + 1)
      table.push(String(count))
    }
    const key = header ? '' : /^((?:"[^"]*"|[^"=#])+)=/.exec(line)?.[1]
    if (key === undefined) continue
    for (const start of startsOf([...table, ...splitKey(key)])) if (!indexes.has(start)) indexes.set(start, index)
  }
  return indexes
}

/** A path and each of its parents, longest first. */
function startsOf(path: KeyPath): string[] {
  return path.map((_, cut) => JSON.stringify(path.slice(0, path.length - cut).map(String)))
}

function splitKey(dotted: string): string[] {
  return (dotted.match(/"[^"]*"|'[^']*'|[^.\s]+/g) ?? []).map((key) => key.replace(/^["']|["']$/g, ''))
}
