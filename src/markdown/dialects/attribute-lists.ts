import type { Nodes, RootContent } from 'mdast'
import { type AnyParent, type Attributes, eachNode, holdsText } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineText,
  pageIn,
  pushBlock,
  pushInline,
  startsWith,
} from '../parser/rules.js'
import type { RenderState } from '../render-state.js'
import { classCallout } from './class-callouts.js'

/** MDX has to hide a heading's id from its parser, behind a backslash or in a comment. */
const LIST = /(?:\\(?=\{#))?\{(?:\/\* *(#[^\s{}*]+) *\*\/|([^{}\n]{1,1000}?))\\?\}/y
const ITEM =
  /[ \t]*(?:([#.])([\p{L}\p{N}_][\p{L}\p{N}_:-]*(?:(?<=#[^\s#]+)\.[\p{L}\p{N}_:.-]+)?)|([a-z][\w:-]*)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"',]+)))?(?![^ \t]))/iuy

/** What stands between the braces of `{: #id .class key="value" }`, or undefined if it is no such list. */
export function parseAttributeList(written: string): Record<string, string> | undefined {
  const list = written.replace(/^:/, '').trim()
  const properties: Record<string, string> = {}
  let isSure = false
  for (ITEM.lastIndex = 0; ITEM.lastIndex < list.length;) {
    const match = ITEM.exec(list)
    if (!match) return undefined
    const [, sign, word, key, double, single, bare] = match
    const name = key?.toLowerCase() ?? (sign === '#' ? 'id' : 'class')
    const value = word ?? double ?? single ?? bare
    isSure ||= value !== undefined || name.startsWith('data-') || written === ':download'
    if (name === 'class' && properties.class) properties.class += ` ${value ?? ''}`
    else if (name !== 'constructor') properties[name] = value ?? ''
  }
  return isSure || /^:(?:no_)?toc$/.test(written) ? properties : undefined
}

function readList(text: string, at: number): Attributes | undefined {
  LIST.lastIndex = at
  const [written, commented, inner] = LIST.exec(text) ?? []
  const properties = written && parseAttributeList(commented ?? inner!)
  return properties ? { type: 'attributes', properties, text: written } : undefined
}

const onOwnLine: BlockRule = (state, line, _endLine, silent) => {
  if (!startsWith(state, line, '{')) return false
  const written = lineText(state, line).trimEnd()
  const node = readList(written, 0)
  const isBelowText = pageIn(state).options.markdown?.pythonRules && line > 0 && !state.isEmpty(line - 1)
  if (node?.text !== written || !(isBelowText || /^\{ *[:#.]/.test(written))) return false
  pageIn(state).uses.add('attributes')
  return silent || pushBlock(state, node, line)
}

const inText: InlineRule = (state, silent) => {
  const first = state.src[state.pos]
  const node = !silent && (first === '{' || first === '\\') && readList(state.src, state.pos)
  if (!node || state.pos + node.text.length > state.posMax) return false
  pageIn(state).uses.add('attributes')
  return pushInline(state, silent, node, state.pos + node.text.length)
}

function apply(node: Nodes, { properties: { class: classes, ...others } }: Attributes): void {
  node.data ??= {}
  const properties = Object.assign((node.data.hProperties ??= {}), others)
  if (classes) (properties.className ??= []).push(classes)
}

function applyInText(parent: AnyParent, block: Nodes): void {
  const result: RootContent[] = []
  for (const [index, child] of parent.children.entries()) {
    const previous = result.at(-1)
    if (child.type !== 'attributes') {
      result.push(child)
    } else if (describesBlock(parent, child, index, previous)) {
      apply(block, child)
      if (previous?.type === 'text') previous.value = previous.value.trimEnd()
      // `## Title ## {#id}`
      if (previous?.type === 'text' && parent.type === 'heading')
        previous.value = previous.value.replace(/ #{1,6}$/, '')
      if (parent.data?.source) parent.data.source = parent.data.source.slice(0, -child.text.length).trimEnd()
    } else if (previous && previous.type !== 'text' && previous.type !== 'html' && !child.text.startsWith('\\')) {
      apply(previous, child)
    } else if (previous?.type !== 'text' || !/:[\w+-]+:$/.test(previous.value.slice(-100))) {
      // After an emoji it is dropped, since there is no element to style.
      result.push({ type: 'text', value: child.text.replace(/\\([{}])/g, '$1'), position: child.position })
    }
  }
  parent.children = result
}

function describesBlock(parent: AnyParent, list: Attributes, index: number, previous?: RootContent): boolean {
  const isKramdown = list.text.startsWith('{:')
  if (index === 0 && isKramdown) return true
  if (index < parent.children.length - 1 || !previous) return false
  if (parent.type === 'heading' && list.properties.id) return true
  if (previous.type !== 'text' || !previous.value.endsWith(' ')) return false
  return isKramdown || (parent.type !== 'paragraph' && /^\{ *(?:[#.]|data-)/.test(list.text))
}

/** A list on a line of its own describes the block right above it, or else the next one. */
function applyToBlocks(parent: AnyParent, { options }: RenderState): void {
  const result: RootContent[] = []
  const waiting: Attributes[] = []
  let lastLine = -1
  const describe = (block: RootContent, list: Attributes): RootContent => {
    const { class: word = '', toc } = list.properties
    const { position } = block
    if (toc !== undefined) return { type: 'toc', position }
    const callout = classCallout(word, block, options.markdown?.calloutClasses)
    if (callout) return callout
    const hasNoElement = block.type === 'code' || block.type === 'html' || block.type === 'math'
    const target: RootContent = hasNoElement
      ? { type: 'group', children: [block], position, data: { hName: 'div' } }
      : block
    apply(parent.type === 'listItem' && block.type === 'paragraph' ? parent : target, list)
    return target
  }
  for (const child of parent.children) {
    if (child.type !== 'attributes') result.push(waiting.splice(0).reduce(describe, child))
    else if (lastLine + 1 === child.position?.start.line && result.length > 0)
      result.push(describe(result.pop()!, child))
    else waiting.push(child)
    lastLine = child.type === 'attributes' ? -1 : (child.position?.end.line ?? -1)
  }
  if (result.length > 0) result.push(waiting.reduce(describe, result.pop()!))
  parent.children = result
}

/** `{#id}` after a heading, and the attribute lists of MkDocs, VitePress and kramdown. */
export const attributeLists: Dialect = {
  rules(md) {
    md.block.ruler.before('fence', 'attribute_list', onOwnLine, INTERRUPTS)
    md.inline.ruler.before('escape', 'attribute_list', inText)
  },
  finish(root, page) {
    if (!page.uses.has('attributes')) return
    eachNode(root, (node, parent) => {
      if (!('children' in node) || !node.children.some(({ type }) => type === 'attributes')) return
      if (!holdsText(node)) applyToBlocks(node, page)
      else applyInText(node, node.type === 'paragraph' && parent?.type === 'listItem' ? parent : node)
    })
  },
}
