import type { Literal, Node, Nodes, Parent, RootContent } from 'mdast'
import type { UrlSlot, ShortcodeCall, WikiLink } from './rendered.js'

export type CalloutKind = 'note' | 'tip' | 'important' | 'warning' | 'caution' | 'details'

/** Its first child is its title. */
export interface Callout extends Parent {
  type: 'callout'
  kind: CalloutKind
  fold?: 'open' | 'closed'
}

/** The title of a callout or a tab. Without children it shows `word`, and without that, nothing. */
export interface Label extends Parent {
  type: 'label'
  word?: string
}

export interface Tabs extends Parent {
  type: 'tabs'
  /** For tabs that have no label of their own, in their order. */
  labels?: string[]
}

/** Its first child is its label. */
export interface TabNode extends Parent {
  type: 'tab'
  /** It does not join the tabs before it. */
  startsGroup?: boolean
}

/** Stands for its children: blocks, unless it lies in a line of text. */
export interface Group extends Parent {
  type: 'group'
  inline?: boolean
  /** It is no part of its heading's text. */
  isBadge?: boolean
}

export interface Shortcode extends Parent {
  type: 'shortcode'
  call: ShortcodeCall
  inline?: boolean
}

export interface Wiki extends Node {
  type: 'wikiLink'
  link: WikiLink
}

export interface Formula extends Literal {
  type: 'math' | 'inlineMath'
  /** Set on inline math that is written between double dollars. */
  display?: boolean
}

export interface Toc extends Node {
  type: 'toc'
  /** So many of the first headings are left out. */
  skip?: number
}

export interface DefinitionList extends Parent {
  type: 'definitionList'
}

export interface DefinitionTerm extends Parent {
  type: 'definitionTerm'
}

export interface DefinitionDetails extends Parent {
  type: 'definitionDetails'
}

/** Ends the node that `opens` with its key as the closer. None is left once the page is parsed. */
export interface Closer extends Node {
  type: 'closer'
  key: string
  /** As written. */
  text: string
}

/** An attribute list on its way to the node that it describes. None is left once the page is parsed. */
export interface Attributes extends Node {
  type: 'attributes'
  properties: Record<string, string>
  /** As written. */
  text: string
}

export type AnyParent = Extract<Nodes, Parent>

declare module 'mdast' {
  interface RootContentMap {
    attributes: Attributes
    callout: Callout
    closer: Closer
    definitionDetails: DefinitionDetails
    definitionList: DefinitionList
    definitionTerm: DefinitionTerm
    formula: Formula
    group: Group
    label: Label
    shortcode: Shortcode
    tab: TabNode
    tabs: Tabs
    toc: Toc
    wikiLink: Wiki
  }

  interface Data {
    /** The node takes in what follows it, up to its closer. `text` names its opening in a message. */
    opens?: { text: string; closer: string }
    /** A heading's Markdown. */
    source?: string
    /** What a heading's id is made of, if not its text. */
    idText?: string
    /** A code block's title is shown as its tab's label. */
    titleIsLabel?: boolean
    /** How many lines into a link or a definition its URL stands. */
    urlLine?: number
    /** Where a link or an image leads, if into the site. */
    urlSlot?: UrlSlot
  }
}

export function childrenOf(node: Nodes | Parent): RootContent[] {
  return 'children' in node ? node.children : []
}

const HOLD_TEXT = new Set(
  'paragraph heading tableCell label definitionTerm emphasis strong delete link linkReference'.split(' '),
)

/** Whether a node's children are a line of text rather than blocks. */
export function holdsText(node: AnyParent): boolean {
  return HOLD_TEXT.has(node.type) || ('inline' in node && node.inline === true)
}

/** Visits children before their parent, which may then replace them. */
export function eachNode(node: Nodes, visit: (node: Nodes, parent?: Nodes) => void, parent?: Nodes): void {
  for (const child of childrenOf(node)) eachNode(child, visit, node)
  visit(node, parent)
}

export function text(value: string): RootContent {
  return { type: 'text', value }
}

/** What a reader sees of a node. */
export function plainText(node: Nodes): string {
  if (node.type === 'wikiLink') return node.link.label
  if (node.type === 'break') return ' '
  if (node.type === 'group' && node.isBadge) return ''
  if (node.type === 'html') return /^<br\b/i.test(node.value) ? ' ' : ''
  return 'value' in node ? node.value : childrenOf(node).map(plainText).join('')
}
