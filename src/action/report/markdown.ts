import { percentEncode } from '../../formats/url.js'
import { escapeHtml } from '../../html/escape.js'
import { backticksAround } from '../../markdown/escape.js'
import { plural } from '../../problems/wording.js'

const MAX_TEXT = 500
const SHOWN = 10

/** Makes anyone's text plain text on one line of GitHub's Markdown: no markup, link, mention or issue reference. */
export function plain(text: string): string {
  // As code, a URL is no link but can still be copied.
  const parts = oneLine(text).split(/(https?:\/\/[\w#%&+./:=?~-]*)/i)
  return parts.map((part, index) => (index % 2 === 1 ? `\`${part}\`` : escape(part))).join('')
}

/** Anyone's text as a code span, which can be copied as it is. */
export function code(text: string): string {
  const line = oneLine(text)
  const [ticks, pad] = [backticksAround(line), /^`|`$|^$/.test(line) ? ' ' : '']
  return ticks + pad + line + pad + ticks
}

export function fence(text: string, language: string): string {
  const ticks = backticksAround(text, 3)
  return `${ticks}${language}\n${text}\n${ticks}`
}

function oneLine(text: string): string {
  const clipped = text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text
  return clipped.replace(/[\s\p{Cc}\p{Cs}\p{Bidi_Control}]+/gu, ' ').trim()
}

function escape(text: string): string {
  return (
    text
      // GitHub finds these after rendering, so no escape hides them. A zero-width space does.
      .replace(/@|#(?=\d)|GH-(?=\d)|:(?=\/\/)|www(?=\.)/gi, '$&\u200b')
      .replace(/[&<>]/g, escapeHtml)
      .replace(/[\\`*_[\]~$]|^[#+-]|(?<=^\d+)[.)]/g, '\\$&')
  )
}

/** `label` is Markdown already. */
export function link(label: string, url: string): string {
  return `[${label}](${url.replace(/[^\w!#%&+,./:;=?@~-]/gu, percentEncode)})`
}

/** A file's or a page's path, as part of a URL. */
export function urlPath(path: string): string {
  // A browser resolves dots even when they are encoded, so they are left out.
  const names = path.split('/').filter((name) => name !== '..')
  return names.map((name) => name.replace(/[^\w.~-]/gu, percentEncode)).join('/')
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${plural(number, noun)}`
}

/** A list of at most about `maxBytes`. The first items show, the next are folded away, and the rest are counted. */
export function foldedList<Item>(items: Item[], format: (item: Item) => string, maxBytes: number): string {
  const lines: string[] = []
  let left = maxBytes
  for (const item of items) {
    const line = `- ${format(item)}`
    if ((left -= Buffer.byteLength(line) + 1) < 0) break
    lines.push(line)
  }
  if (lines.length < items.length) lines.push(`- … and ${(items.length - lines.length).toLocaleString('en')} more`)
  if (lines.length <= SHOWN + 1) return lines.join('\n')
  return paragraphs(
    lines.slice(0, SHOWN).join('\n'),
    `<details><summary>${(items.length - SHOWN).toLocaleString('en')} more</summary>`,
    lines.slice(SHOWN).join('\n'),
    '</details>',
  )
}

export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n')
}
