import { escapeHtml } from '../../html/escape.js'
import { FenceTracker, withoutCode, withoutCodeSpans } from '../fences.js'
import type { Line } from '../lines.js'
import { eachNode } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'
import { applyEdits, type Edit, SourceText } from '../source.js'

const EXTENSION = /\{::(\w+)[^{}\n]{0,500}?(\/?)\}|\{:\/\w*\}/g
const DEFINITION = /^ {0,3}\{:([\w-]+): +([^{}]*)\}\s*$/
const TABLE_RULE = /^[ \t]*(?=.*[-=])[+|: \t]*\|[-=+|: \t]*$|^[ \t]*[-=: ]+[+|][-=+|: \t]*$/
const ITEM = /^( *)([-*+]|\d+\.)( +)\S/
const LABEL_KINDS: Record<string, string> = { green: 'tip', yellow: 'warning', red: 'caution', purple: 'important' }

/** `{::comment}` goes with its content, `{::options /}` goes, and the content of `{::nomarkdown}` stays. */
function withoutExtensions(text: string): string {
  if (!text.includes('{::')) return text
  const edits: Edit[] = []
  let commentStart: number | undefined
  for (const { 0: tag, 1: name, 2: isEmpty, index } of withoutCode(text).matchAll(EXTENSION)) {
    if (name === 'comment' && !isEmpty) commentStart ??= index
    else if (commentStart === undefined || !name) {
      const [start, end] = [commentStart ?? index, index + tag.length]
      edits.push({ start, end, text: text.slice(start, end).replace(/[^\n]/g, '') })
      commentStart = undefined
    }
  }
  return applyEdits(text, edits)
}

/** A table needs no header, its rules may have `+` and `=`, and it may have more than one. */
function tableOf(rows: Line[]): Line[] {
  const cells = rows.filter(({ text }) => !TABLE_RULE.test(text))
  const [first] = cells
  if (!first) return rows
  const below = rows[rows.indexOf(first) + 1]?.text ?? ''
  const columnsOf = (row: string): string[] =>
    row
      .trim()
      .replace(/^\||(?<!\\)\|$/g, '')
      .split(/(?<!\\)\|/)
  const hasHeader = TABLE_RULE.test(below) && !below.includes('=')
  const alignments = hasHeader ? columnsOf(below.replaceAll('+', '|')) : []
  const indent = /^\s*/.exec(first.text)![0]
  const columns = columnsOf(withoutCodeSpans(first.text)).map(
    (_, index) => alignments[index]?.replace(/^\s*$/, '-') ?? '-',
  )
  const rule = { ...first, text: `${indent}|${columns.join('|')}|` }
  if (!hasHeader) return [{ ...first, text: indent + '| '.repeat(columns.length) + '|' }, rule, ...cells]
  return [first, rule, ...cells.slice(1)]
}

function convertLines(lines: Line[]): Line[] {
  const fences = new FenceTracker()
  const isProse = lines.map(({ text }) => fences.read(text) === 'prose' && text.length < 5000)
  const definitions = new Map(
    lines.flatMap(({ text }, at) => {
      const [, name, list] = (isProse[at] && DEFINITION.exec(text)) || []
      return name ? [[name, list!] as const] : []
    }),
  )
  const result: Line[] = []
  let item: { indent: number; content: number; isNumbered: boolean } | undefined
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at]!
    let { text } = line
    let end = at
    if (!lines[at - 1]?.text.trim()) while (isProse[end] && /^ {0,3}\|/.test(lines[end]!.text)) end++
    if (end > at + 1 && !/^[^{]*[^\s{]/.test(lines[end]?.text ?? '')) {
      for (const row of tableOf(lines.slice(at, end))) result.push(row)
      at = end - 1
      continue
    }
    if (isProse[at]) {
      if (DEFINITION.test(text)) text = ''
      else if (text.trimEnd() === '^')
        text = '<!---->' // It ends a block.
      else if (definitions.size > 0)
        text = text.replace(/\{: *([\w-]+) *\}/g, (list, name: string) =>
          definitions.has(name) ? `{: ${definitions.get(name)}}` : list,
        )
      // Bullets that are indented at all belong to the numbered item above them.
      const [, margin, marker = '', gap = ''] = ITEM.exec(text) ?? []
      const isNested = margin !== undefined && item?.isNumbered && marker.length === 1 && margin.length > item.indent
      if (isNested) text = ' '.repeat(Math.max(0, item!.content - margin.length)) + text
      else if (margin !== undefined)
        item = {
          indent: margin.length,
          content: margin.length + marker.length + gap.length,
          isNumbered: marker.length > 1,
        }
      else if (/^\S/.test(text)) item = undefined
    }
    result.push({ ...line, text })
  }
  return result
}

/** Where kramdown, which Jekyll uses, differs from CommonMark; and the classes that its themes use for buttons and labels. */
export const kramdown: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    const own = withoutExtensions(text)
      .split('\n')
      .map((row, line) => ({ text: row, ...origin(line) }))
    const lines = convertLines(own)
    page.source = new SourceText(lines.map((line) => line.text).join('\n'), (index) => {
      const { file, line } = lines[index] ?? own.at(-1)!
      return { file, line }
    })
  },
  finish(root, page) {
    for (const node of root.children) {
      // Links from other pages know a footnote by kramdown's id.
      const first = node.type === 'footnoteDefinition' && node.children[0]
      if (first && first.type === 'paragraph') {
        first.children.unshift({
          type: 'html',
          value: `<span id="fn:${escapeHtml(node.label ?? node.identifier)}"></span>`,
        })
      }
    }
    if (!page.uses.has('attributes')) return
    eachNode(root, ({ type, data }) => {
      const given = data?.hProperties?.className
      if (!Array.isArray(given)) return
      const classes = given.join(' ')
      const has = (name: string): boolean => classes.split(' ').includes(name)
      if (type.startsWith('link') && has('btn'))
        given.push(/\bbtn-(?!outline)/.test(classes) ? 'button' : 'button outline')
      if (has('label'))
        given.push(`badge badge-${LABEL_KINDS[/\blabel-(green|yellow|red|purple)/.exec(classes)?.[1] ?? ''] ?? 'note'}`)
    })
  },
}
