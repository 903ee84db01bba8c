import type { Definition, Html, Image, ImageReference, Link, LinkReference } from 'mdast'
import { readTags } from '../html-tags.js'
import type { RenderState } from '../render-state.js'
import { urlEdits, imageEdits } from '../raw-html.js'
import type { Origin } from '../rendered.js'
import { urlSlot, isLocal } from '../slots.js'
import { applyEdits, SourceText } from '../source.js'
import { transform } from './survey.js'

/** Puts a slot in the place of every local URL. */
export const urls = transform((nodes, page) => {
  const definitions = new Map<string, Definition>()
  for (const node of nodes.of('definition').toReversed()) definitions.set(node.identifier.toUpperCase(), node)

  for (const node of [...nodes.of('link'), ...nodes.of('image')]) markUrl(node, node, page)
  for (const node of [...nodes.of('linkReference'), ...nodes.of('imageReference')]) {
    const definition = definitions.get(node.identifier.toUpperCase())
    if (definition) markUrl(node, definition, page)
  }
  for (const node of nodes.of('html')) if (/href|src|poster|<object/i.test(node.value)) markHtml(node, page)
})

function markUrl(
  node: Link | Image | LinkReference | ImageReference,
  withUrl: Link | Image | Definition,
  page: RenderState,
): void {
  if (!isLocal(withUrl.url)) return
  node.data ??= {}
  node.data.urlSlot = urlSlot(
    'children' in node ? 'link' : 'image',
    withUrl.url,
    page.originOf(withUrl, withUrl.data?.urlLine),
  )
}

function markHtml(node: Html, page: RenderState): void {
  const lines = new SourceText(node.value, (line) => page.originOf(node, line))
  const originAt = (offset: number): Origin => lines.originAt(offset)
  const edits = readTags(node.value).flatMap((tag) => [
    ...urlEdits(tag, page.slots, originAt),
    ...imageEdits(tag, page.slots, originAt(tag.attributes.find(({ name }) => name === 'src')?.start ?? tag.start)),
  ])
  node.value = applyEdits(node.value, edits)
}
