import { createRenderer, type RenderOptions } from '../../src/markdown/render.js'
import type { Part } from '../../src/markdown/rendered.js'

interface Setting extends Partial<RenderOptions> {
  file?: string
  firstLine?: number
  files?: Record<string, string>
}

/** Parts as one string, with each slot between « and ». */
export function show(parts: Part[]): string {
  return parts
    .map((part) => {
      if (typeof part === 'string') return part
      if (part.type === 'url') return `«${part.written}»`
      if (part.type === 'size') return '«size»'
      if (part.type === 'phrase') return `«${part.english}»`
      if (part.type === 'wiki') return `«${part.target}|${part.label}»`
      return `«${[part.name, ...Object.entries(part.args).map((pair) => pair.join('='))].join(' ')}:${show(part.inner)}»`
    })
    .join('')
}

export function slotsIn(parts: Part[]): Exclude<Part, string>[] {
  return parts.flatMap((part) =>
    typeof part === 'string' ? [] : part.type === 'shortcode' ? [part, ...slotsIn(part.inner)] : [part],
  )
}

export async function render(
  text: string,
  { file = 'docs/page.md', firstLine = 1, files = {}, ...rest }: Setting = {},
) {
  const readFile = (path: string) => (Object.hasOwn(files, path) ? files[path] : undefined)
  const renderer = createRenderer({ docsFolder: 'docs', readFile, shortcodes: new Set(['box', 'key']), ...rest })
  const result = await renderer({ text, file, firstLine })
  return {
    ...result,
    parts: result.html,
    /** Without the line breaks between tags. */
    html: show(result.html).replace(/(?<=[>»])\n+|\n+(?=[<«])/g, ''),
    twin: show(result.markdown),
    urls: slotsIn(result.html).flatMap((slot) =>
      slot.type === 'url' ? `${slot.kind} ${slot.written} ${slot.file}:${slot.line}` : [],
    ),
    said: result.problems.map(({ file, line, severity, message }) => `${file}:${line}: ${severity}: ${message}`),
  }
}

/** The HTML of a page that must give no problem. */
export async function html(text: string, setting?: Setting): Promise<string> {
  const { html, said } = await render(text, setting)
  if (said.length > 0) throw new Error(said.join('\n'))
  return html
}

export function callout(kind: string, title: string, body: string): string {
  return `<div class="callout callout-${kind}" role="note"><p class="callout-title">${title}</p>${body}</div>`
}

export function tabs(...pairs: [label: string, body: string][]): string {
  const sections = pairs.map(
    ([label, body]) => `<section class="tab"><p class="tab-label">${label}</p>${body}</section>`,
  )
  return `<div class="tabs">${sections.join('')}</div>`
}
