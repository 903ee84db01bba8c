import type { Element, ElementContent, Properties } from 'hast'
import type {
  Image,
  ImageReference,
  Link,
  LinkReference,
  List,
  ListItem,
  Nodes,
  Root,
  RootContent,
  Table,
  TableRow,
} from 'mdast'
import { defaultHandlers, type Handlers, type State } from 'mdast-util-to-hast'
import type { Options } from 'remark-html'
import type { VFile } from 'vfile'
import { escapeHtml } from '../html/escape.js'
import { commonTextToHtml, withCommonBlocksAsHtml } from './common-html.js'
import {
  type AnyParent,
  type Callout,
  type DefinitionDetails,
  type Group,
  holdsText,
  type Label,
  type Shortcode,
  type Wiki,
} from './nodes.js'
import { pageOf } from './render-state.js'
import { imageAdditions } from './raw-html.js'
import { END_OF_BODY, type Slots } from './slots.js'
import { surveyOf } from './transforms/survey.js'

interface BodyNode {
  type: 'body'
  blocks: RootContent[]
  slots: Slots
}

type PageState = State & { slots: Slots }

/**
 * remark-html looks through the whole tree for definitions, in time that grows with the square of a node's siblings.
 * This plugin hands it the definitions, and the rest in a node that it does not look into.
 */
export function definitionsFirst(): (root: Root, file: VFile) => Root {
  return (root, file) => {
    const nodes = surveyOf(root, file)
    const body: BodyNode = { type: 'body', blocks: root.children, slots: pageOf(file).slots }
    const children = [...nodes.of('definition'), ...nodes.of('footnoteDefinition'), body as unknown as RootContent]
    return { type: 'root', children }
  }
}

function raw(value: string): ElementContent {
  return { type: 'raw', value }
}

/** Several nodes as one, so that a list item does not take their paragraphs for its own. */
function fragment(children: ElementContent[]): ElementContent {
  return { type: 'root', children } as unknown as ElementContent
}

function element(
  state: State,
  node: Nodes,
  tagName: string,
  properties: Properties,
  children: ElementContent[],
): Element {
  const result = state.applyData(node, { type: 'element', tagName, properties: { ...properties }, children })
  if (properties.className && result.properties.className !== properties.className) {
    result.properties.className = [properties.className, result.properties.className].flat().map(String)
  }
  return result
}

/** A handler for a node that is one element around its blocks. */
function blocks(tagName: string, className?: string): (state: State, node: AnyParent) => Element {
  return (state, node) =>
    element(state, node, tagName, className ? { className: [className] } : {}, state.wrap(state.all(node)))
}

type HandlerResult = ElementContent | ElementContent[]

/** Puts the slot for a node's URL into what remark-html made of it. */
function withUrl(state: PageState, { data }: Nodes, name: 'href' | 'src', result: HandlerResult): HandlerResult {
  if (data?.urlSlot && 'properties' in result) result.properties[name] = state.slots.mark(data.urlSlot)
  return result
}

/** An image's size is a slot between attributes, for which an element has no place. */
function image(state: PageState, node: Image | ImageReference): HandlerResult {
  const made = node.type === 'image' ? defaultHandlers.image(state, node) : defaultHandlers.imageReference(state, node)
  const result = withUrl(state, node, 'src', made)
  if (Array.isArray(result) || result.type !== 'element' || result.tagName !== 'img') return result
  const { properties } = result
  const attributes = Object.entries(properties).map(([name, value]) => {
    return ` ${name === 'className' ? 'class' : name}="${escapeHtml([value].flat().join(' '))}"`
  })
  const additions = imageAdditions(node.data?.urlSlot, (name) => properties[name], state.slots)
  return raw(`<img${attributes.join('')}${additions}>`)
}

/** A control without a name is a fault to a screen reader. */
function nameCheckbox({ children }: Element, name: string): void {
  const first = children.find((child) => child.type === 'element')
  if (first?.tagName === 'input') first.properties.ariaLabel = name
  else if (first) nameCheckbox(first, name)
}

/** remark-html searches its list of footnotes for each reference. */
class FootnoteOrder extends Array<string> {
  readonly #indexes = new Map<string, number>()

  override push(id: string): number {
    this.#indexes.set(id, this.length)
    return super.push(id)
  }

  override indexOf(id: string): number {
    return this.#indexes.get(id) ?? -1
  }
}

/** Runs first, and so can set up the state. Long lists go back as fragments, since remark-html spreads them into calls. */
function body(state: PageState, { blocks, slots }: BodyNode): ElementContent[] {
  const { all } = state
  state.slots = slots
  state.footnoteOrder = new FootnoteOrder()
  state.all = (parent) => {
    if (!('children' in parent) || !holdsText(parent)) return all(parent)
    const html = commonTextToHtml(parent.children, slots)
    return html ? [raw(html)] : parent.children.length > 1000 ? [fragment(all(parent))] : all(parent)
  }
  const children = all({ type: 'root', children: withCommonBlocksAsHtml(blocks, slots) })
  return children.length > 0 ? [fragment(state.wrap(children))] : []
}

const handlers = {
  body,
  image,
  imageReference: image,
  link: (state: PageState, node: Link): HandlerResult =>
    withUrl(state, node, 'href', defaultHandlers.link(state, node)),
  linkReference: (state: PageState, node: LinkReference): HandlerResult =>
    withUrl(state, node, 'href', defaultHandlers.linkReference(state, node)),

  // Given the whole parent, these two read all its children for each of them.
  listItem(state: PageState, node: ListItem, list?: List): Element {
    const item = defaultHandlers.listItem(state, node, list && { ...list, children: [node] })
    if (typeof node.checked === 'boolean') nameCheckbox(item, state.slots.phrase(node.checked ? 'Done' : 'Todo'))
    return item
  },
  tableRow: (state: State, node: TableRow, table?: Table): Element =>
    defaultHandlers.tableRow(state, node, table && { ...table, children: table.children.slice(0, 1) }),

  callout(state: State, node: Callout): Element {
    const className = ['callout', `callout-${node.kind}`]
    const properties = node.fold ? { className, open: node.fold === 'open' } : { className, role: 'note' }
    return element(state, node, node.fold ? 'details' : 'div', properties, state.wrap(state.all(node)))
  },
  label(state: PageState, node: Label, parent?: AnyParent): Element | undefined {
    const children = node.children.length === 0 && node.word ? [raw(state.slots.phrase(node.word))] : state.all(node)
    if (parent?.type !== 'callout') return element(state, node, 'p', { className: ['tab-label'] }, children)
    if (children.length === 0) return undefined
    return element(state, node, parent.fold ? 'summary' : 'p', { className: ['callout-title'] }, children)
  },
  tabs: blocks('div', 'tabs'),
  tab: blocks('section', 'tab'),

  definitionList: blocks('dl'),
  definitionTerm: (state: State, node: AnyParent): Element => element(state, node, 'dt', {}, state.all(node)),
  definitionDetails(state: State, node: DefinitionDetails): Element {
    const [first, second] = node.children
    const isBare = first?.type === 'paragraph' && !first.data && !second
    return element(state, node, 'dd', {}, isBare ? state.all(first) : state.wrap(state.all(node)))
  },

  group(state: State, node: Group): ElementContent {
    const children = node.inline ? state.all(node) : state.wrap(state.all(node))
    const tagName = node.data?.hName ?? (node.data?.hProperties && (node.inline ? 'span' : 'div'))
    return tagName ? element(state, node, tagName, {}, children) : fragment(children)
  },
  shortcode(state: PageState, node: Shortcode): ElementContent {
    const body = node.inline ? state.all(node) : state.all(node).flatMap((block) => [block, raw('\n')])
    return fragment([raw(state.slots.mark(node.call)), ...body, raw(END_OF_BODY)])
  },
  wikiLink: (state: PageState, { link }: Wiki): ElementContent => raw(state.slots.mark(link)),
}

export const htmlOptions: Options = {
  sanitize: false,
  // Lets the NUL that marks a slot through in an attribute.
  allowParseErrors: true,
  characterReferences: { useNamedReferences: true },
  handlers: handlers as unknown as Handlers,
}
