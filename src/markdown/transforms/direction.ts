import type { Nodes } from 'mdast'
import { type AnyParent, childrenOf, holdsText } from '../nodes.js'
import { setProperty, transform } from './survey.js'

/** Hebrew, Arabic, Syriac, Thaana, N'Ko and their neighbours. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdcf\ufdf0-\ufdff\ufe70-\ufefc]/
const WORD = /\p{L}[\p{L}\p{M}]*/gu
/** These have marks, bars or columns, which change sides with their text. */
const CONTAINERS = new Set(['list', 'listItem', 'blockquote', 'table', 'definitionList'])

/** Marks each block that is written from right to left, whatever the site's language and layout. */
export const direction = transform((nodes) => {
  if (nodes.of('text').some(({ value }) => RIGHT_TO_LEFT.test(value))) nodes.of('root').forEach(mark)
})

/** Returns whether a node reads from right to left; undefined if it has no words. */
function mark(node: Nodes): boolean | undefined {
  if (!('children' in node)) return undefined
  const isRightToLeft = holdsText(node) ? readsRightToLeft(node) : markChildren(node)
  const isMarked = holdsText(node) || CONTAINERS.has(node.type)
  if (isRightToLeft && isMarked && node.type !== 'group' && !node.data?.hProperties?.dir)
    setProperty(node, 'dir', 'rtl')
  return isRightToLeft
}

function markChildren(node: AnyParent): boolean | undefined {
  const found = childrenOf(node).flatMap((child) => mark(child) ?? [])
  // An item goes by its first line, and a table by its header.
  return found.length === 0 || ['listItem', 'table', 'tableRow'].includes(node.type) ? found[0] : found.every(Boolean)
}

/** By the first word, as on GitHub, or by most words, since a sentence may well start with a product's name. */
function readsRightToLeft(node: Nodes): boolean | undefined {
  const words = (proseOf(node).match(WORD) ?? []).map((word) => RIGHT_TO_LEFT.test(word))
  return words.length === 0 ? undefined : words[0] || words.filter(Boolean).length > words.length / 2
}

function proseOf(node: Nodes): string {
  return node.type === 'text' ? node.value : childrenOf(node).map(proseOf).join(' ')
}
