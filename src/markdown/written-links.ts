import type { WrittenLink } from '../content/reading-order.js'
import type { Part } from './rendered.js'

const OPENS_ITEM = /<(?:li|td)\b[^<>]*>\s*(?:<(?:p|strong|em)>\s*)*(?:<a href=")?$/

/** A rendered page's links into its site, in order. */
export function writtenLinks(parts: Part[]): WrittenLink[] {
  return parts.flatMap((part, at): WrittenLink[] => {
    if (typeof part === 'string') return []
    if (part.type === 'shortcode') {
      const href = part.args.link ?? part.args.href
      return [...(href ? [{ target: href, isListed: true }] : []), ...writtenLinks(part.inner)]
    }
    const target = part.type === 'wiki' ? part.target : part.type === 'url' && part.kind === 'link' && part.written
    const before = parts[at - 1]
    return target ? [{ target, isListed: typeof before === 'string' && OPENS_ITEM.test(before.slice(-80)) }] : []
  })
}
