import type { Html } from 'mdast'
import { eachNode } from '../nodes.js'
import { type Dialect, type InlineRule } from '../parser/rules.js'
import type { CrossReference } from '../rendered.js'

declare module 'mdast' {
  interface Data {
    /** It becomes a slot once the node has its position. */
    reference?: Omit<CrossReference, 'file' | 'line'>
  }
}

const NAME = /\[([^[\]\n^\uFDD0]{0,300})\](?!\()/y

/** Comes after the rule for links, so the label has no definition on the page. */
const crossReference: InlineRule = (state, silent) => {
  const { src, pos: start, posMax } = state
  if (silent || src[start] !== '[' || state.linkLevel > 0) return false
  if (src[start - 1] === '!' || src[start + 1] === '^') return false
  const labelEnd = state.md.helpers.parseLinkLabel(state, start, true)
  NAME.lastIndex = labelEnd + 1
  const written = labelEnd > start + 1 ? NAME.exec(src)?.[1] : undefined
  const end = NAME.lastIndex
  if (written === undefined || end > posMax) return false

  const label = src.slice(start + 1, labelEnd)
  const name = (written || label).replace(/^(`|\*\*?)(.*)\1$/s, '$2').trim()
  const isIndex = /[\w\])]/.test(src[start - 1] ?? '') && !name.includes('.') && !label.includes('`')
  if (isIndex || !/^-{0,2}[\p{L}_]/u.test(name)) return false

  const labelIs = label.includes('`') ? 'code' : written ? 'text' : 'name'
  const pushEdge = (edge: CrossReference['edge'], range: { start: number; end: number }): void => {
    const node: Html = { type: 'html', value: '', data: { reference: { type: 'reference', edge, name, labelIs } } }
    state.push('node', '', 0).meta = { node, ...range }
  }
  pushEdge('start', { start, end: start + 1 })
  Object.assign(state, { pos: start + 1, posMax: labelEnd, linkLevel: 1 })
  state.md.inline.tokenize(state)
  pushEdge('end', { start: labelEnd, end })
  Object.assign(state, { pos: end, posMax, linkLevel: 0 })
  return true
}

/** `[text][id]` and `[id][]`, where the id is that of a heading or a Python object on any page. */
export const crossReferences: Dialect = {
  rules(md) {
    md.inline.ruler.after('link', 'cross_reference', crossReference)
  },
  finish(root, page) {
    if (!page.source.text.includes('][')) return
    let origin = page.originOf(root)
    eachNode(root, (node) => {
      if (node.type !== 'html' || !node.data?.reference) return
      if (node.data.reference.edge === 'start') origin = page.originOf(node)
      node.value = page.slots.mark({ ...node.data.reference, ...origin })
      const [start = 0, end = 0] = [node.position?.start.offset, node.position?.end.offset]
      if ('[]'.includes(page.source.text[start]!)) page.copyEdits.push({ start, end, text: node.value })
    })
  },
}
