import { escapeHtml } from '../html/escape.js'
import { prerendered, PRERENDERED_MARK } from '../markdown/dialects/prerendered.js'
import { backticksAround, escapeMarkdown } from '../markdown/escape.js'
import { headingLevels, type Line } from '../markdown/lines.js'
import type { Origin } from '../markdown/rendered.js'

/** One piece of a page in both its forms: for the browser, and for the Markdown copy. */
export interface Markup {
  html: string
  markdown: string
}

/** Collects a generated page: our own markup, and between that the Markdown that authors wrote. */
export class PageWriter {
  readonly #lines: Line[] = []
  #pending: Markup = { html: '', markdown: '' }

  constructor(private readonly origin: Origin) {}

  markup(html: string, markdown = ''): void {
    this.#pending.html += html
    this.#pending.markdown += markdown
  }

  paragraph(className: string, { html, markdown }: Markup): void {
    this.markup(`<p class="${className}">${html}</p>`, `${markdown}\n\n`)
  }

  heading(level: number, { html, markdown }: Markup, id?: string): void {
    const depth = Math.min(level, 6)
    const attribute = id === undefined ? '' : ` id="${escapeHtml(id)}"`
    this.markup(`<h${depth}${attribute}>${html}</h${depth}>`, `${'#'.repeat(depth)} ${markdown}\n\n`)
  }

  /** In the Markdown copy, text that is indented belongs to the list item above it. */
  markdown(lines: (Line | string)[], indent = ''): void {
    if (lines.length === 0) return
    this.#flush()
    for (const line of [...lines, '']) {
      const [text, { file, line: number }] = typeof line === 'string' ? [line, this.origin] : [line.text, line]
      const own = text.replaceAll(PRERENDERED_MARK, '').replace(/[\r\n]/g, ' ')
      this.#lines.push({ text: own && indent + own, file, line: number })
    }
  }

  /** Writes an item of a list, which has a description or else ends at once. */
  item({ html, markdown }: Markup, description: (Line | string)[]): void {
    this.markup(html, `- ${markdown}${description.length > 0 ? '  \n' : '\n\n'}`)
    this.markdown(description, '  ')
  }

  finish(): Line[] {
    this.#flush()
    return this.#lines
  }

  #flush(): void {
    const { html, markdown } = this.#pending
    if (html || markdown) this.#lines.push({ text: prerendered(html, markdown), ...this.origin })
    this.#pending = { html: '', markdown: '' }
  }
}

export function bodyOf(lines: Line[]): { body: string; origins: Origin[] } {
  let last: Origin | undefined
  const origins = lines.map(
    ({ file, line }) => (last = last?.line === line && last.file === file ? last : { file, line }),
  )
  return { body: lines.map(({ text }) => text).join('\n'), origins }
}

export function plain(text: string): Markup {
  return { html: escapeHtml(text), markdown: escapeMarkdown(text) }
}

export function code(text: string): Markup {
  const [ticks, space] = [backticksAround(text), text.includes('`') ? ' ' : '']
  return {
    html: `<code>${escapeHtml(text)}</code>`,
    markdown: ticks + space + text.replace(/\s+/g, ' ') + space + ticks,
  }
}

export function styled(className: string, { html, markdown }: Markup): Markup {
  return { html: `<span class="${className}">${html}</span>`, markdown }
}

export function joined(pieces: (Markup | false | '' | undefined)[], inHtml = ' ', inMarkdown = inHtml): Markup {
  const given = pieces.filter((piece) => !!piece)
  return {
    html: given.map(({ html }) => html).join(inHtml),
    markdown: given.map(({ markdown }) => markdown).join(inMarkdown),
  }
}

/** Moves a text's headings down, so that the highest has this level. `idOf` may give each an id. */
export function withHeadingsFrom(level: number, lines: Line[], idOf?: (title: string) => string): Line[] {
  const depths = headingLevels(lines)
  const top = depths.reduce((least, depth) => Math.min(least, depth || 6), 6)
  return lines.map((line, index) => {
    const depth = depths[index]
    if (!depth) return line
    const title = line.text.slice(depth).trim()
    const id = idOf && !title.endsWith('}') ? ` {#${idOf(title)}}` : ''
    return { ...line, text: `${'#'.repeat(Math.min(6, depth - top + level))} ${title}${id}` }
  })
}
