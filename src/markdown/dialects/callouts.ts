import type { Blockquote, RootContent } from 'mdast'
import type { Callout, CalloutKind } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'

const WORDS: Record<CalloutKind, string> = {
  note: 'note info information abstract summary tldr todo question help faq example quote cite seealso secondary',
  tip: 'tip hint success check done',
  important: 'important',
  warning: 'warning warn attention',
  caution: 'caution danger error failure fail missing bug',
  details: 'details',
}
const KINDS = new Map(
  Object.entries(WORDS).flatMap(([kind, words]) => words.split(' ').map((word) => [word, kind as CalloutKind])),
)
const TITLES = new Map(Object.entries({ tldr: 'TL;DR', faq: 'FAQ', seealso: 'See also', warn: 'Warning' }))

export function isCalloutWord(word: string): boolean {
  return KINDS.has(word.toLowerCase())
}

/** A word that no generator knows makes a note. */
export function kindOf(word: string): CalloutKind {
  return KINDS.get(word.toLowerCase()) ?? 'note'
}

/** A callout without children. */
export function callout(word: string, fold?: Callout['fold']): Callout {
  const kind = kindOf(word)
  return { type: 'callout', kind, fold: fold ?? (kind === 'details' ? 'closed' : undefined), children: [] }
}

/** The title of a callout that has none of its own. */
export function defaultTitle(word: string): string {
  return TITLES.get(word.toLowerCase()) ?? word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()
}

/** A callout with its title, and as yet no body. */
export function titledCallout(word: string, title: RootContent[] = [], fold?: Callout['fold']): Callout {
  return { ...callout(word, fold), children: [{ type: 'label', word: defaultTitle(word), children: title }] }
}

function toAlert(quote: Blockquote): Callout | undefined {
  const [paragraph, ...blocks] = quote.children
  const first = paragraph?.type === 'paragraph' ? paragraph.children[0] : undefined
  if (paragraph?.type !== 'paragraph' || first?.type !== 'text') return undefined
  const [marker, word = '', sign] = /^\[!(\w+)\]([+-]?)[ \t]*/.exec(first.value) ?? []
  if (!marker || !isCalloutWord(word)) return undefined

  first.value = first.value.slice(marker.length)
  const [line, rest] = splitFirstLine(paragraph.children)
  // With nothing else in the quote, what follows the marker is the message.
  const [title, text] = rest.length + blocks.length > 0 ? [line, rest] : [[], line]
  const alert = titledCallout(word, title, sign ? (sign === '+' ? 'open' : 'closed') : undefined)
  const body = text.length > 0 ? [{ ...paragraph, children: text } as RootContent, ...blocks] : blocks
  return { ...alert, children: [...alert.children, ...body], position: quote.position }
}

function splitFirstLine(nodes: RootContent[]): [line: RootContent[], rest: RootContent[]] {
  const index = nodes.findIndex((node) => node.type === 'break' || (node.type === 'text' && node.value.includes('\n')))
  const [line, rest] = index < 0 ? [nodes, []] : [nodes.slice(0, index), nodes.slice(index + 1)]
  const divided = nodes[index]
  if (divided?.type === 'text') {
    const at = divided.value.indexOf('\n')
    line.push({ ...divided, value: divided.value.slice(0, at) })
    rest.unshift({ ...divided, value: divided.value.slice(at + 1) })
  }
  const isSomething = (node: RootContent): boolean => node.type !== 'text' || node.value !== ''
  return [line.filter(isSomething), rest.filter(isSomething)]
}

/** GitHub's `> [!NOTE]`, with the title and the folding sign that Obsidian adds. */
export const alerts: Dialect = {
  reshape({ children }) {
    children.forEach((child, index) => {
      if (child.type === 'blockquote') (children as RootContent[])[index] = toAlert(child) ?? child
    })
  },
}
