import { type DataDocument, type DataSource, isFields, type ParseData } from '../formats/document.js'
import { Problems } from '../problems/problems.js'

/** A line that names a field, however sloppily. */
const FIELD = /^["']?(?<key>[\p{L}\w$.-]{1,100})["']?[^\S\n]*(?:[:：]|=)(?!\/\/)(?<value>.*)/u
const IN_QUOTES = /^(?:"(.*)"|'(.*)'|“(.*)”),?$/
/** Each costs a run of the parser. */
const MAX_FIELDS = 1000

interface FieldLines {
  key: string
  value: string
  line: number
  /** Its first line, and those that belong to it. */
  lines: string[]
}

/** The fields of an invalid block that can be read one by one. A value that does not parse is its line's text. */
export function salvageFields(block: string, source: DataSource, parse: ParseData): DataDocument {
  const found = new Map<string, { entry: FieldLines; value: unknown; document?: DataDocument }>()
  for (const entry of entriesOf(block, source.firstLine).slice(0, MAX_FIELDS)) {
    const { key, lines, line } = entry
    const document = new Problems().attempt(() => parse(`${lines.join('\n')}\n`, { ...source, firstLine: line }))
    const text = IN_QUOTES.exec(entry.value)?.slice(1).join('') ?? entry.value
    if (isFields(document?.data) && Object.hasOwn(document.data, key))
      found.set(key, { entry, value: document.data[key], document })
    else if (!/^(?:[|>][+-]?|[[{][^\]}]*|)$/.test(text))
      found.set(key, { entry, value: text.replace(/^([^"']*?),$/, '$1') })
  }

  const at = (key: PropertyKey | undefined): ReturnType<typeof found.get> => found.get(String(key))
  return {
    data: Object.fromEntries([...found].map(([key, { value }]) => [key, value])),
    withDates: () =>
      Object.fromEntries(
        [...found].flatMap(([key, { value, document }]) => Object.entries(document?.withDates() ?? { [key]: value })),
      ),
    lineOf: (path) => at(path[0])?.document?.lineOf(path) ?? at(path[0])?.entry.line ?? source.firstLine,
    writtenAt: (path) => at(path[0])?.document?.writtenAt(path),
  }
}

function entriesOf(block: string, firstLine: number): FieldLines[] {
  const entries: FieldLines[] = []
  let indent: number | undefined
  for (const [index, text] of block.split('\n').entries()) {
    const start = text.search(/[^\s{]/)
    const { key, value = '' } = FIELD.exec(text.slice(start))?.groups ?? {}
    // The keys below a TOML table are not the page's.
    if (/^\[+[\w.]+\]+$/.test(text)) break
    if (key !== undefined && start <= (indent ??= start))
      entries.push({ key, value: value.trim(), line: firstLine + index, lines: [text.slice(start)] })
    else entries.at(-1)?.lines.push(text.slice(Math.max(0, Math.min(start, indent ?? 0))))
  }
  return entries
}
