import { rawFileUrl } from '../formats/github-url.js'
import { escapeHtml } from '../html/escape.js'
import { withoutLiquid } from './dialects/liquid.js'
import { type Attribute, attributeOf, readTags, type Tag } from './html-tags.js'
import type { UrlSlot, Origin, Part } from './rendered.js'
import { urlSlot, isLocal, Slots } from './slots.js'
import { applyEdits, type Edit } from './source.js'

const URL_ATTRIBUTES = new Set(['href', 'xlink:href', 'src', 'srcset', 'poster'])
/** What these name is visited. What any other element names is part of the page, as an image is. */
const LINKING_ELEMENTS = new Set(['a', 'area', 'iframe', 'base'])
/** One candidate of a `srcset`: its URL, then its descriptors up to the comma. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)|[\s,]+/g

/** Finds the URLs and the anchors in a piece of HTML, all of which comes from one line. */
export function scanHtml(html: string, origin: Origin): { parts: Part[]; ids: string[] } {
  const clean = html.replaceAll('\0', '\uFFFD')
  const slots = new Slots()
  const tags = readTags(clean)
  const edits = tags.flatMap((tag) => [...urlEdits(tag, slots, () => origin), ...imageEdits(tag, slots, origin)])
  return { parts: slots.split(applyEdits(clean, edits)), ids: tags.flatMap(anchorsOf) }
}

export function anchorsOf(tag: Tag): string[] {
  return tag.attributes
    .filter(({ name, value }) => value && (name === 'id' || (name === 'name' && tag.name === 'a')))
    .map(({ value }) => value)
}

/** Rewrites each attribute that holds a local URL, with double quotes around a slot. */
export function urlEdits(tag: Tag, slots: Slots, originAt: (offset: number) => Origin): Edit[] {
  const kind = LINKING_ELEMENTS.has(tag.name) ? 'link' : 'image'
  return tag.attributes.flatMap((attribute) => {
    if (!holdsUrl(tag, attribute)) return []
    const shown = kind === 'image' ? attribute.value.replace(/[^\s,]+/g, rawFileUrl) : attribute.value
    const value = markUrls({ ...attribute, value: shown }, (written) =>
      slots.mark(urlSlot(kind, withoutLiquid(written), originAt(attribute.start))),
    )
    return value.includes('\0') || shown !== attribute.value
      ? { start: attribute.start, end: attribute.end, text: `${attribute.name}="${value}"` }
      : []
  })
}

function holdsUrl(tag: Tag, { name }: Attribute): boolean {
  return URL_ATTRIBUTES.has(name) || (name === 'data' && tag.name === 'object')
}

function markUrls({ name, value }: Attribute, mark: (written: string) => string): string {
  const one = (written: string): string => (isLocal(written) ? mark(written) : escapeHtml(written))
  if (name !== 'srcset') return one(value.trim())
  return value.replace(CANDIDATE, (gap, written?: string, descriptors: string = '') =>
    written ? one(written) + escapeHtml(descriptors) : gap,
  )
}

export function imageEdits(tag: Tag, slots: Slots, origin: Origin): Edit[] {
  if (tag.name !== 'img' || tag.closing) return []
  const src = attributeOf(tag, 'src')?.trim() ?? ''
  const image = isLocal(src) ? urlSlot('image', withoutLiquid(src), origin) : undefined
  const text = imageAdditions(image, (name) => attributeOf(tag, name), slots)
  return [{ start: tag.attributesEnd, end: tag.attributesEnd, text }]
}

/** What an `<img>` needs to load lazily and not to move the text, unless its author saw to that. */
export function imageAdditions(image: UrlSlot | undefined, read: (name: string) => unknown, slots: Slots): string {
  const style = read('style')
  const sized =
    read('width') !== undefined ||
    read('height') !== undefined ||
    (typeof style === 'string' && /(?<![\w-])(?:width|height)\s*:/i.test(style))
  const size = image && !sized ? slots.mark({ type: 'size', image }) : ''
  return read('loading') === undefined ? `${size} loading="lazy"` : size
}
