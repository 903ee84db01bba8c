import type { Element, ElementContent } from 'hast'
import type { Image, ImageReference, List, ListItem, Root, RootContent, Table, TableRow } from 'mdast'
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast'
import type { Options } from 'remark-html'
import type { VFile } from 'vfile'
import { escapeHtml } from '../html/escape.js'
import { type Page, pageOf } from './page.js'
import { imageAdditions } from './raw-html.js'
import type { Survey } from './transforms/survey.js'

interface Body {
  type: 'body'
  blocks: RootContent[]
  page: Page
}

/**
 * remark-html looks through the whole tree for definitions, in time that grows with the square of a node's siblings.
 * This plugin hands it the definitions, and the rest in a node that it does not look into.
 */
export function definitionsFirst(): (root: Root, file: VFile) => Root {
  return (root, file) => {
    const nodes = file.data.survey as Survey
    const body: Body = { type: 'body', blocks: root.children, page: pageOf(file) }
    const children = [...nodes.of('definition'), ...nodes.of('footnoteDefinition'), body as unknown as RootContent]
    return { type: 'root', children }
  }
}

const pages = new WeakMap<State, Page>()

function raw(value: string): ElementContent {
  return { type: 'raw', value }
}

/** An image's size is a slot between attributes, for which an element has no place. */
function image(state: State, node: Image | ImageReference): ElementContent | ElementContent[] {
  const result =
    node.type === 'image' ? defaultHandlers.image(state, node) : defaultHandlers.imageReference(state, node)
  if (Array.isArray(result) || result.type !== 'element' || result.tagName !== 'img') return result
  const { properties } = result
  const attributes = Object.entries(properties).map(([name, value]) => {
    return ` ${name === 'className' ? 'class' : name}="${escapeHtml([value].flat().join(' '))}"`
  })
  const additions = imageAdditions(node.data?.address, (name) => properties[name], pages.get(state)!.slots)
  return raw(`<img${attributes.join('')}${additions}>`)
}

const handlers = {
  body(state: State, { blocks, page }: Body): ElementContent[] {
    pages.set(state, page)
    return state.all({ type: 'root', children: blocks })
  },
  image,
  imageReference: image,

  // Given the whole parent, these two read all its children for each of them.
  listItem: (state: State, node: ListItem, list?: List): Element =>
    defaultHandlers.listItem(state, node, list && { ...list, children: [node] }),
  tableRow: (state: State, node: TableRow, table?: Table): Element =>
    defaultHandlers.tableRow(state, node, table && { ...table, children: table.children.slice(0, 1) }),
}

export const htmlOptions: Options = {
  sanitize: false,
  // Lets the NUL that marks a slot through in an attribute.
  allowParseErrors: true,
  characterReferences: { useNamedReferences: true },
  handlers: handlers as Handlers,
}
