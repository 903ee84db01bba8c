import type { RootContent } from 'mdast'
import { own } from '../../formats/document.js'
import { eachNode } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineStart,
  pageIn,
  parseRestOfLine,
  pushBlock,
  pushInline,
  startsWith,
} from '../parser/rules.js'
import type { RenderState } from '../render-state.js'
import { SourceText } from '../source.js'
import { apiBlock, type BlockOptions, BLOCKS, finishNode } from './gitbook-blocks.js'

const TAG = /\{% *(end)?([a-z-]+)((?: +[\w-]+(?:=(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[\w.]+))?)*) *%\}/y
const INCLUDE = /\{% *include +"([./]*\.gitbook\/includes\/[^"<>\n]+)" *%\}/g
const OPTION = /([\w-]+)=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(\S+))/g
/** What stands between a tag and its end, if that is a caption: one line. */
const CAPTION = /\s{0,10}[^\n{]{0,2000}\s{0,10}\{% *end([a-z-]+) *%\}/y

/** These have an end tag only after a caption. */
const MAY_STAND_ALONE = new Set(['embed', 'file', 'page-ref'])
/** Its blocks for a web API, from three generations of the editor. */
const API_BLOCK = /^(swagger|openapi|api-method)/

export function isGitBookTag(name: string): boolean {
  return Object.hasOwn(BLOCKS, name) || API_BLOCK.test(name)
}

function readTag(text: string, at: number, page: RenderState, line: number): [RootContent, end: number] | undefined {
  TAG.lastIndex = at
  const [written, isEnd, name = '', list = ''] = TAG.exec(text) ?? []
  const make = own(BLOCKS, name)
  if (!written || !isGitBookTag(name)) return undefined
  const end = at + written.length
  const closer = `{% end${name} %}`
  page.uses.add('pairs').add('blockTags')
  if (isEnd) return [make ? { type: 'closer', key: closer, text: written } : { type: 'group', children: [] }, end]

  const options: BlockOptions = {}
  for (const [, key, double, single, bare] of list.matchAll(OPTION)) {
    options[key!] = double?.replace(/\\(.)/g, '$1') ?? single ?? bare
  }
  if (!make) return [apiBlock(name, options, page, line), end]
  const node = make(options, page, line)
  CAPTION.lastIndex = end
  const opens = !MAY_STAND_ALONE.has(name) || CAPTION.exec(text)?.[1] === name
  node.data = { ...node.data, opens: opens ? { text: `{% ${name} %}`, closer } : undefined }
  return [node, end]
}

const onOwnLine: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, '{')) return false
  const [node, end = 0] = readTag(state.src, lineStart(state, line), pageIn(state), line) ?? []
  return !!node && (silent || (pushBlock(state, node, line) && parseRestOfLine(state, line, endLine, end)))
}

/** Only an end tag may follow text on its line. */
const inText: InlineRule = (state, silent) => {
  if (!state.src.startsWith('{%', state.pos) || !/^\{% *end/.test(state.src.slice(state.pos, state.pos + 9)))
    return false
  const [node, end = 0] = readTag(state.src, state.pos, pageIn(state), 0) ?? []
  return !!node && end <= state.posMax && pushInline(state, silent, node, end)
}

/** GitBook's blocks, such as `{% hint %}` and `{% tabs %}`, and its links that stand for a page's title. */
export const gitbook: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes(' "mention")')) page.uses.add('blockTags')
    if (text.includes('.gitbook/includes/'))
      page.source = new SourceText(text.replace(INCLUDE, '<!--@include: $1-->'), origin)
  },
  rules(md) {
    md.block.ruler.before('table', 'gitbook', onOwnLine, INTERRUPTS)
    md.inline.ruler.before('escape', 'gitbook', inText)
  },
  finish(root, page) {
    if (page.uses.has('blockTags')) eachNode(root, (node) => finishNode(node, page))
  },
}
