import type { Definition, Html, Image, Link } from 'mdast'
import { readTags } from '../html-tags.js'
import type { RenderState } from '../render-state.js'
import { urlEdits } from '../raw-html.js'
import type { UrlSlot, Origin } from '../rendered.js'
import { urlSlot, isLocal } from '../slots.js'
import { applyEdits } from '../source.js'
import type { SourceSlice } from './source-slice.js'

/** Gives the Markdown copy a slot in the place of a node's URL, and tells the node on which of its lines that is. */
export function noteUrl(
  page: RenderState,
  kind: UrlSlot['kind'],
  node: Link | Image | Definition,
  range: { start: number; end: number } | undefined,
): void {
  if (!range || !isLocal(node.url)) return
  const urlLine = page.source.lineAt(range.start) - (node.position!.start.line - 1)
  if (urlLine > 0) node.data = { urlLine }
  const text = page.slots.mark(urlSlot(kind, node.url, page.source.originAt(range.start)))
  page.copyEdits.push({ start: range.start, end: range.end, text })
}

/**
 * Gives the Markdown copy a slot for each URL in the HTML that an excerpt holds from `start` to `end`. Where that is JSX,
 * the Markdown copy takes the HTML that it became.
 */
export function noteHtmlUrls(page: RenderState, node: Html, excerpt: SourceSlice, start: number, end: number): void {
  const written = excerpt.content.slice(start, end)
  if (!/href|src|poster/i.test(written)) return
  const isJsx = /=\{(?!\{ *site|\uFDD0|%)/.test(written)
  const html = isJsx ? node.value : written
  const originAt = (at: number): Origin => page.source.originAt(excerpt.offsetOf(start + at))
  const edits = readTags(html).flatMap((tag) => urlEdits(tag, page.slots, originAt))
  for (const edit of isJsx ? [{ start: 0, end: written.length, text: applyEdits(html, edits) }] : edits) {
    const range = excerpt.rangeOf(start + edit.start, start + edit.end)
    if (range) page.copyEdits.push({ ...range, text: edit.text })
  }
}
