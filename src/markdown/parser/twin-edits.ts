import { readTags } from '../html-tags.js'
import type { Page } from '../page.js'
import { addressEdits } from '../raw-html.js'
import type { Address } from '../rendered.js'
import { address, isLocal } from '../slots.js'
import type { Excerpt } from './excerpt.js'

/** Gives the twin a slot in the place of an address. */
export function noteAddress(
  page: Page,
  kind: Address['kind'],
  written: string,
  range: { start: number; end: number } | undefined,
): void {
  if (!range || !isLocal(written)) return
  const text = page.slots.mark(address(kind, written, page.source.originAt(range.start)))
  page.twinEdits.push({ start: range.start, end: range.end, text })
}

/** Gives the twin a slot for each address in the HTML that an excerpt holds, from `start` to `end`. */
export function noteHtmlAddresses(page: Page, excerpt: Excerpt, start = 0, end = excerpt.content.length): void {
  const html = excerpt.content.slice(start, end)
  if (!/href|src|poster/i.test(html)) return
  for (const tag of readTags(html)) {
    for (const edit of addressEdits(tag, page.slots, (at) => page.source.originAt(excerpt.offsetOf(start + at)))) {
      const range = excerpt.rangeOf(start + edit.start, start + edit.end)
      if (range) page.twinEdits.push({ ...range, text: edit.text })
    }
  }
}
