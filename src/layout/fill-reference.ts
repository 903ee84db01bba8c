import { escapeHtml } from '../html/escape.js'
import type { Links } from '../links/links.js'
import type { CrossReferenceTarget } from '../links/cross-references.js'
import type { CrossReference } from '../markdown/rendered.js'

/** What stands before or after the label of a cross-reference. */
export function fillReference(
  { edge, name, labelIs }: CrossReference,
  target: CrossReferenceTarget,
  isHtml: boolean,
  links: Links,
): string {
  const pick = (start: string, end: string): string => (edge === 'start' ? start : end)
  if (typeof target === 'object') {
    const href = `${links.hrefOf(target.page)}#${encodeURIComponent(target.id)}`
    return isHtml ? pick(`<a href="${escapeHtml(href)}">`, '</a>') : pick('[', `](${links.standalone(href)})`)
  }
  if (labelIs === 'code') return ''
  // The brackets may be no reference at all.
  if (target === 'unknown' && !name.includes('.')) {
    return pick('[', labelIs === 'name' ? '][]' : `][${isHtml ? escapeHtml(name) : name}]`)
  }
  return labelIs !== 'name' ? '' : isHtml ? pick('<code>', '</code>') : '`'
}
