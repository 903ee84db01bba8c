import { escapeHtml } from '../html/escape.js'
import { isDiagram, type Block, type Piece } from './blocks.js'
import { unwrap } from './html-key.js'
import { MARK } from './markup.js'

// What was deleted comes back as text and images in plain blocks. Its scripts, ids and links would be wrong on the
// new page.

const BLOCK_ATTRIBUTES = ['align', 'class', 'colspan', 'data-variant', 'rowspan', 'start']
const IMAGE_ATTRIBUTES = ['src', 'alt', 'width', 'height']

export function deletedText(parts: Pick<Piece, 'text' | 'style' | 'image'>[], isPreformatted: boolean): string {
  const written = parts
    .map(({ text, image }) => (image?.src ? `<img${keptAttributes(image, IMAGE_ATTRIBUTES)}>` : escapeHtml(text)))
    .join('')
  if (written === '' || (!isPreformatted && written.trim() === '')) return ''
  const html = isPreformatted ? written : unwrap(written)
  const isCode = !isPreformatted && parts.every(({ style }) => style.includes('<code'))
  return `<del ${MARK}="deleted">${isCode ? `<code>${html}</code>` : html}</del>`
}

export function deletedBlock(block: Block): string {
  const { name, attributes, children, pieces, isPreformatted } = block
  if (!name) return deletedText(pieces, isPreformatted)
  const inside = children.map(deletedBlock).join('')
  // Without its class, a diagram stays as its source.
  if (isDiagram(block)) return `<pre ${MARK}="deleted" data-lang="diagram">${inside}</pre>`
  const tag = `<${name} ${MARK}="deleted"${keptAttributes(attributes, BLOCK_ATTRIBUTES)}${name === 'details' ? ' open' : ''}>`
  return name === 'hr' ? tag : `${tag}${inside}</${name}>`
}

function keptAttributes(attributes: Record<string, string>, names: string[]): string {
  return names.map((name) => (name in attributes ? ` ${name}="${escapeHtml(attributes[name] ?? '')}"` : '')).join('')
}
