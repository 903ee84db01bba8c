import { parse } from '@ltd/j-toml'
import { UserError } from '../problems/problems.js'
import { dateOrText } from './date.js'
import { type DataDocument, type DataSource, isFields, type KeyPath } from './document.js'

const FIXES: [inLine: RegExp, fix: string][] = [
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
  return {
    data: mapDates(parsed, (written) => written),
    withDates: () => mapDates(parsed, dateOrText),
    lineOf: (path) => source.firstLine + indexOfKey(lines, path),
    writtenAt: (key) => /=\s*([^\s"'[{#]+)\s*(#|$)/.exec(lines[indexOfKey(lines, [key])] ?? '')?.[1],
  }
}

function parseOrExplain(lines: string[], { file, firstLine }: DataSource): unknown {
  try {
    return parse(lines.join('\n'), { joiner: '\n', bigint: false })
  } catch (error) {
    const [, reason = (error as Error).message, number = '1'] =
      /^(.*?),?(?: which \w+| meet)? (?:at|from) line (\d+)/s.exec((error as Error).message) ?? []
    const index = Number(number) - 1
    const fix = reason.startsWith('Duplicate')
      ? 'Remove one of the two.'
      : FIXES.find(([inLine]) => inLine.test(lines[index] ?? ''))?.[1]
    throw new UserError(`invalid TOML: ${reason.toLowerCase()}`, { file, line: firstLine + index, fix })
  }
}

function mapDates(value: unknown, convert: (written: string) => unknown): unknown {
  if (value instanceof Date) return convert(value.toISOString()) // j-toml gives it back as written
  if (Array.isArray(value)) return value.map((item) => mapDates(item, convert))
  if (!isFields(value)) return value
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, mapDates(item, convert)]))
}

/** The parser keeps no positions, so this finds the line whose key shares the longest start with `path`. */
function indexOfKey(lines: string[], path: KeyPath): number {
  const counts = new Map<string, number>()
  let table: string[] = []
  let best = { index: 0, depth: 0 }
  for (const [index, line] of lines.entries()) {
    const [, brackets, header] = /^\s*(\[\[?)([^\]]+)\]/.exec(line) ?? []
    if (header) table = splitKey(header)
    if (header && brackets === '[[') {
      const count = counts.get(header) ?? 0
      counts.set(header, count + 1)
      table.push(String(count))
    }
    const key = header ? '' : /^((?:"[^"]*"|[^"=#])+)=/.exec(line)?.[1]
    if (key === undefined) continue
    const keys = [...table, ...splitKey(key)]
    let depth = 0
    while (depth < path.length && keys[depth] === String(path[depth])) depth++
    if (depth > best.depth) best = { index, depth }
  }
  return best.index
}

function splitKey(dotted: string): string[] {
  return (dotted.match(/"[^"]*"|'[^']*'|[^.\s]+/g) ?? []).map((key) => key.replace(/^["']|["']$/g, ''))
}
