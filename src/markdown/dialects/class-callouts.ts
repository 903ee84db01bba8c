import type { RootContent } from 'mdast'
import type { MarkdownOptions } from '../../config/markdown-options.js'
import { own } from '../../formats/document.js'
import { type Callout, text } from '../nodes.js'
import { callout, isCalloutWord, titledCallout } from './callouts.js'

/**
 * The callout that `{: .note }` makes of a paragraph or a quote, if its classes name one. With `.note-title`, the
 * quote's first paragraph is the title.
 */
export function classCallout(
  classes: string,
  block: RootContent,
  known: MarkdownOptions['calloutClasses'] = {},
): Callout | undefined {
  if (block.type !== 'paragraph' && block.type !== 'blockquote') return undefined
  const named = classes.split(' ').find((one) => own(known, one.replace(/-title$/, ''))) ?? classes
  const name = named.replace(/-title$/, '')
  const configured = own(known, name)
  if (!configured && !isCalloutWord(name)) return undefined

  const body: RootContent[] = block.type === 'paragraph' ? [block] : [...block.children]
  const [first] = body
  const hasOwnTitle = name !== named && body.length > 1 && first?.type === 'paragraph'
  const title = hasOwnTitle ? first.children : configured?.title ? [text(configured.title)] : []
  const node = isCalloutWord(name)
    ? titledCallout(name, title)
    : { ...callout(configured!.word), children: [{ type: 'label' as const, children: title }] }
  return { ...node, position: block.position, children: [...node.children, ...body.slice(hasOwnTitle ? 1 : 0)] }
}
