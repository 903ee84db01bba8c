import type { RenderState } from '../render-state.js'
import { SourceText } from '../source.js'
import type { Mask } from './mask.js'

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

export function maskShortcodes(page: RenderState): void {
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
  page.source = new SourceText(text, (line) => source.origin(lines[line] ?? line))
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
function findPartners(masks: Mask[], source: SourceText): void {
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

/** The Markdown copy has a slot for each call, and the text of every other tag. */
export function unmaskMarkdownCopy(markdown: string, { masks }: RenderState): string {
  return masks.length === 0
    ? markdown
    : markdown.replace(MASK, (_, index: string) => masks[+index]!.inCopy ?? masks[+index]!.text)
}
