import type { Page } from '../page.js'
import type { Origin } from '../rendered.js'
import { Source } from '../source.js'

/**
 * A shortcode's tag. Before parsing, each gives way to a short mask, so that its quotes, bars and brackets mean
 * nothing to Markdown. A mask that turns out to lie in code becomes its text again.
 */
export interface Mask extends Origin {
  /** `escaped` only shows a call; `unknown` and `malformed` stay as text, with a warning. */
  kind: 'opening' | 'closing' | 'single' | 'escaped' | 'unknown' | 'malformed'
  name: string
  args: Record<string, string>
  text: string
  /** Where the mask starts in the masked source. */
  offset: number
  /** The tag and its partner lie within one line of text. */
  inline?: boolean
  /** The offset of an opening's partner. */
  closedAt?: number
  /** What the twin has in its place, once it is known to be a call. */
  twin?: string
}

export const MASK = /\{\uFDD0(\d+)\}/g
const TAG = new RegExp(
  [
    String.raw`\{\{([<%])\/\*((?:(?!\{\{[<%]\/\*)[^])*?)\*\/[>%]\}\}`,
    String.raw`\{\{<\s*(\/\s*)?([\w-]+)((?:\s+[\w-]+="[^"]*")*)\s*(\/\s*)?>\}\}`,
    String.raw`\{\{[<%][ \t]*([\w-]+)(?![\w-])[^{}\n\x60]*[>%]\}\}`,
  ].join('|'),
  'g',
)

function maskOf(index: number): string {
  return `{\uFDD0${index}}`
}

export function maskShortcodes(page: Page): void {
  const { source, masks } = page
  if (!source.text.includes('{{<') && !source.text.includes('{{%')) return
  const swallowed = new Set<number>()
  let shrinkage = 0
  const text = source.text.replace(TAG, (written: string, ...found: (string | undefined)[]) => {
    const at = Number(found.at(-2))
    const line = source.lineAt(at)
    for (let last = source.lineAt(at + written.length); last > line; last--) swallowed.add(last)
    const tag = readTag(written, found, page.options.shortcodes)
    const mask = maskOf(masks.push({ ...tag, ...source.origin(line), offset: at - shrinkage }) - 1)
    shrinkage += written.length - mask.length
    return mask
  })
  const lines = Array.from({ length: source.lineAt(Infinity) + 1 }, (_, line) => line).filter(
    (line) => !swallowed.has(line),
  )
  page.source = new Source(text, (line) => source.origin(lines[line] ?? line))
  findPartners(masks, page.source)
}

function readTag(
  text: string,
  [bracket, shown, closing, wellFormed, pairs = '', single, other]: (string | undefined)[],
  known: ReadonlySet<string>,
): Pick<Mask, 'kind' | 'name' | 'args' | 'text'> {
  if (bracket)
    return { kind: 'escaped', name: '', args: {}, text: `{{${bracket}${shown}${bracket === '<' ? '>' : '%'}}}` }
  const name = wellFormed ?? other!
  const args = Object.fromEntries([...pairs.matchAll(/([\w-]+)="([^"]*)"/g)].map(([, key, value]) => [key!, value!]))
  const form = !wellFormed ? 'malformed' : closing ? 'closing' : single ? 'single' : 'opening'
  return { kind: known.has(name) ? form : 'unknown', name, args, text }
}

/** A guess, made without knowing what is code. It decides only between a block and an inline call. */
function findPartners(masks: Mask[], source: Source): void {
  const open = new Map<string, Mask[]>()
  masks.forEach((mask, index) => {
    if (!open.has(mask.name)) open.set(mask.name, [])
    if (mask.kind === 'opening') open.get(mask.name)!.push(mask)
    const opening = mask.kind === 'closing' && open.get(mask.name)!.pop()
    if (!opening) return
    opening.closedAt = mask.offset
    const line = source.lineAt(mask.offset)
    if (opening.offset < source.startOf(line)) return
    const before = source.text.slice(source.startOf(line), opening.offset)
    const after = source.text.slice(mask.offset + maskOf(index).length, source.endOf(line))
    const isAlone = before.length + after.length < 200 && /^[\s>*+\d.)-]*$/.test(before) && after.trim() === ''
    opening.inline = mask.inline = !isAlone
  })
}

/** The twin has a slot for each call, and the text of every other tag. */
export function unmaskTwin(twin: string, { masks }: Page): string {
  return masks.length === 0
    ? twin
    : twin.replace(MASK, (_, index: string) => masks[+index]!.twin ?? masks[+index]!.text)
}
