import type { Node, RootContent } from 'mdast'
import { childrenOf } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'

const CAPTION = /^(?:figure-|table-)?caption$/

/** The element that `/// html | div.note#first` names. Attributes in brackets are passed over. */
export function elementOf(selector: string): Node['data'] {
  const [, hName = 'div', rest = ''] = /^([a-z][a-z\d-]*)?([^[]*)/.exec(selector.trim())!
  const names = (sign: string): string[] => rest.match(new RegExp(`(?<=\\${sign})[\\w-]+`, 'g')) ?? []
  return { hName, hProperties: { className: names('.').length > 0 ? names('.') : undefined, id: names('#')[0] } }
}

function isCaption(node: RootContent | undefined): boolean {
  return !!node?.data?.opens?.closer.startsWith('/') && CAPTION.test(node.data.opens.text.split(' ')[1] ?? '')
}

/** A `/// caption` block makes a figure of the block above it. */
export const captions: Dialect = {
  reshape(parent) {
    if (!parent.children.some(isCaption)) return
    const result: RootContent[] = []
    for (const child of childrenOf(parent)) {
      const above = isCaption(child) && result.pop()
      if (above) child.data = { ...child.data, hName: 'figcaption' }
      const { position } = child
      result.push(above ? { type: 'group', children: [above, child], data: { hName: 'figure' }, position } : child)
    }
    parent.children = result
  },
}
