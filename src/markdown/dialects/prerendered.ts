import { decodeHTMLAttribute } from 'entities/decode'
import type { StateBlock } from 'markdown-it'
import { escapeHtml } from '../../html/escape.js'
import {
  type BlockRule,
  type Dialect,
  INTERRUPTS,
  lineStart,
  lineText,
  pageIn,
  pushBlock,
  wrapRule,
} from '../parser/rules.js'
import { cleanText, lastAtMost } from '../source.js'

declare module 'mdast' {
  interface Data {
    isPrerendered?: boolean
  }
}

/** The record separator, which starts each line of a JSON text sequence too. */
export const PRERENDERED_MARK = '\x1e'

const REFERENCE = /<a data-reference="([^"]*)">(.*?)<\/a>/g

/**
 * A line of generated Markdown that is `html` on the page and `markdown` in the page's Markdown copy. No dialect looks
 * into it, so text that is escaped for HTML stays text.
 */
export function prerendered(html: string, markdown: string): string {
  // What could start an include or a shortcode is hidden from the steps that come before parsing.
  const json = JSON.stringify([html, markdown].map(cleanText))
  return PRERENDERED_MARK + json.replaceAll('{', '\\u007b').replace(/<(?=[!A-Z-]|\/?div)/g, '\\u003c')
}

/** For prerendered HTML: a link to the page that has this id. */
export function referenceHtml(id: string, html: string): string {
  return `<a data-reference="${escapeHtml(id)}">${html}</a>`
}

const block: BlockRule = (state, line, _endLine, silent) => {
  const start = lineStart(state, line)
  const forms = state.src[start] === PRERENDERED_MARK && readForms(lineText(state, line))
  if (!forms || silent) return !!forms
  const { source, slots, copyEdits } = pageIn(state)
  const value = forms[0].replace(REFERENCE, (_, id: string, html: string) => {
    const reference = { type: 'reference', name: decodeHTMLAttribute(id), ...source.origin(line) } as const
    return slots.mark({ ...reference, edge: 'start' }) + html + slots.mark({ ...reference, edge: 'end' })
  })
  const indent = state.src.slice(source.startOf(line), start)
  const text = indent ? forms[1].replace(/^(?=.)/gm, indent) : forms[1]
  copyEdits.push({ start: source.startOf(line), end: source.startOf(line + 1), text })
  return pushBlock(state, { type: 'html', value, data: { isPrerendered: true } }, line)
}

function readForms(line: string): [html: string, markdown: string] | undefined {
  try {
    const [html, markdown] = JSON.parse(line.slice(1)) as string[]
    return [cleanText(html!), cleanText(markdown!)]
  } catch {
    return undefined
  }
}

/** A fence or a comment that one piece of text leaves open ends with that piece. */
function endingAtNextLine(rule: BlockRule): BlockRule {
  return (state, line, endLine, silent) => {
    const lines = (state.env.prerenderedLines ??= findLines(state)) as number[]
    const next = lines.length > 1 ? lines[lastAtMost(lines, line) + 1] : undefined
    return rule(state, line, Math.min(endLine, next ?? endLine), silent)
  }
}

function findLines(state: StateBlock): number[] {
  if (!state.src.includes(PRERENDERED_MARK)) return []
  return [-1, ...[...state.bMarks.keys()].filter((line) => state.src[lineStart(state, line)] === PRERENDERED_MARK)]
}

export const prerenderedBlocks: Dialect = {
  rules(md) {
    md.block.ruler.before('table', 'prerendered', block, INTERRUPTS)
    for (const name of ['fence', 'html_block']) wrapRule(md.block.ruler, name, endingAtNextLine)
  },
}
