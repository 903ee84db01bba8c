import type { Fence, LineRange } from './fence.js'

export interface MarkedLines {
  lines: string[]
  /** The classes of the marked lines, by index. */
  marks: (string | undefined)[]
}

const MARKS = new Map([
  ['++', 'ins'],
  ['--', 'del'],
  ['highlight', 'hl'],
  ['hl', 'hl'],
  ['focus', 'hl'],
  ['info', 'hl'],
  ['error', 'hl hl-error'],
  ['warning', 'hl hl-warning'],
])

const OPENER = String.raw`\{?/\*|<!--|\(\*|//|#|--|;;?|%%?|'|"|\bREM`
const CLOSER = String.raw`\*/\}?|-->|\*\)`
/** `code // [!code ++]`, for that line, or with `:3` for three. */
const NOTATION = / ?\[!code (\+\+|--|highlight|hl|focus|info|error|warning)(?::(\d+))?\]/g
const COMMENT_END = new RegExp(String.raw`^\s*(?:${CLOSER})?$`)
const EMPTY_COMMENT = new RegExp(String.raw`(?:${OPENER})$`)
const ANY_OPENER = /\/[/*]|<!--|\(\*|[#;%']|--|\bREM/
/** `// highlight-next-line`, on a line of its own. */
const MAGIC_COMMENT = new RegExp(String.raw`^(?:${OPENER})\s*highlight-(next-line|start|end)\s*(?:${CLOSER})?$`)
/** `code // highlight-line` */
const TRAILING_MAGIC = / highlight-line\b/

/** Takes the marker comments out of the code, and says which lines they and the fence mark. */
export function markLines(written: string[], fence: Fence): MarkedLines {
  const hasComments = written.some((line) => line.includes('[!') || line.includes('highlight-'))
  const { lines, marks } = hasComments ? readComments(written, fence) : { lines: written, marks: [] }
  markRanges(marks, fence.marked, 'hl', lines.length)
  markRanges(marks, fence.inserted, 'ins', lines.length)
  markRanges(marks, fence.deleted, 'del', lines.length)
  return { lines, marks }
}

function readComments(written: string[], { language = '' }: Fence): MarkedLines {
  // A Markdown block that holds a fence is showing how to write markers.
  const showsMarkers = /^(?:mdx?|markdown)$/.test(language) && written.some((line) => /^\s*(?:```|~~~)/.test(line))
  const lines: string[] = []
  const marks: MarkedLines['marks'] = []
  let run = { mark: '', left: 0 }
  let inRegion = false
  for (const line of written) {
    const magic = showsMarkers ? undefined : MAGIC_COMMENT.exec(line.trim())?.[1]
    if (magic === 'next-line') run = { mark: 'hl', left: 1 }
    else if (magic) inRegion = magic === 'start'
    if (magic) continue

    const notation = showsMarkers ? undefined : readNotation(line)
    if (notation) run = { mark: notation.mark, left: notation.count }
    if (notation?.text === '') continue
    marks.push(run.left-- > 0 ? run.mark : inRegion ? 'hl' : undefined)
    lines.push((notation?.text ?? line).replaceAll('[!!code ', '[!code '))
  }
  return { lines, marks }
}

/** The markers in the comment that ends a line, and the line without them. */
function readNotation(written: string): { text: string; mark: string; count: number } | undefined {
  const line = written.trimEnd().replace(TRAILING_MAGIC, ' [!code hl]')
  const found = [...line.matchAll(NOTATION)]
  const before = line.slice(0, found[0]?.index).trimEnd()
  const after = line.slice(found[0]?.index).replace(NOTATION, '')
  if (found.length === 0 || !COMMENT_END.test(after) || !ANY_OPENER.test(before)) return undefined
  const marks = found.flatMap(([, name = '']) => MARKS.get(name)?.split(' ') ?? [])
  return {
    text: EMPTY_COMMENT.test(before) ? before.replace(EMPTY_COMMENT, '').trimEnd() : before + after,
    mark: [...new Set(marks)].join(' '),
    count: Number(found[0]?.[2] ?? 1),
  }
}

/** Visits each line once at most, however long the ranges are and however they overlap. */
function markRanges(marks: MarkedLines['marks'], ranges: LineRange[] | undefined, mark: string, count: number): void {
  let line = 1
  for (const [first, last] of ranges?.toSorted(([a], [b]) => a - b) ?? []) {
    for (line = Math.max(line, first); line <= Math.min(last, count); line++) marks[line - 1] ??= mark
  }
}
