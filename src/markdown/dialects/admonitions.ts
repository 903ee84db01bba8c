import type { StateBlock } from 'markdown-it'
import type { Callout, TabNode } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  INTERRUPTS,
  lineText,
  parseIndented,
  pushLabel,
  pushParent,
  startsWith,
} from '../parser/rules.js'
import { callout, defaultTitle, isCalloutWord } from './callouts.js'

const ADMONITION = /^(!!!|\?\?\?\+?) ?([\p{L}_][\p{L}\w-]*)(?:[ \t]+(.*))?$/u
const CLASSES = new Set(['inline', 'end', 'annotate'])
const TAB = /^===([!+]{0,2})[ \t]+(["'])(.*)\2$/

const admonition: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '!') && !startsWith(state, line, '?')) return false
  const [, marker, word = '', rest = ''] = ADMONITION.exec(lineText(state, line).trimEnd()) ?? []
  if (!marker) return false
  const quoted = /^[\w -]*(["'])(.*)\1[\w -]*$/.exec(rest)?.[2]
  const isClasses = rest.split(/ +/).every((word) => word === '' || CLASSES.has(word))
  const hasBody = bodyIndent(state, line, endLine) !== undefined
  if (!hasBody && !(isCalloutWord(word) && (quoted !== undefined || isClasses))) return false
  if (silent) return true
  const node = callout(word, marker === '!!!' ? undefined : marker === '???' ? 'closed' : 'open')
  const className = quoted !== undefined || isClasses ? rest.split(/["']/)[0]!.match(/\S+/g) : null
  if (className) node.data = { hProperties: { className } }
  const title = quoted ?? (isClasses ? '' : rest)
  return pushIndented(state, node, line, endLine, title, quoted === '' && !node.fold ? undefined : defaultTitle(word))
}

const tab: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '=')) return false
  const [, flags, , label] = TAB.exec(lineText(state, line).trimEnd()) ?? []
  if (label === undefined) return false
  return (
    silent ||
    pushIndented(state, { type: 'tab', startsGroup: flags?.includes('!'), children: [] }, line, endLine, label)
  )
}

/** MkDocs wants four spaces. People write two or three, too. */
function bodyIndent(state: StateBlock, line: number, endLine: number): number | undefined {
  const first = state.skipEmptyLines(line + 1)
  const deeper = first < endLine ? indentOf(state, first) - indentOf(state, line) : 0
  return deeper >= 2 ? state.sCount[line]! + Math.min(deeper, 4) : undefined
}

function pushIndented(
  state: StateBlock,
  node: Callout | TabNode,
  line: number,
  endLine: number,
  title: string,
  word?: string,
): true {
  return pushParent(state, node, line, () => {
    pushLabel(state, line, title, word)
    const indent = bodyIndent(state, line, endLine)
    if (indent !== undefined) parseIndented(state, line + 1, endLine, indent)
  })
}

/** MkDocs' `!!! note "Title"`, `??? note` and `=== "Tab"`, each above an indented body. */
export const admonitions: Dialect = {
  rules(md) {
    md.block.ruler.before('fence', 'admonition', admonition, INTERRUPTS)
    md.block.ruler.before('fence', 'content_tab', tab, INTERRUPTS)
  },
}
