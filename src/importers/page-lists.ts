import type { PageFacts } from '../config/conventions.js'
import { inlineText } from '../content/summary.js'
import { escapeMarkdown } from '../markdown/escape.js'

/** For lists of pages, which are made before any page is rendered. */
export function roughTitle({ fields: { title }, body, stem }: Pick<PageFacts, 'fields' | 'body' | 'stem'>): string {
  const heading = /^# +(.+?)(?: *\{[^{}]*\})?[ #]*$/m.exec(body.slice(0, 5000))?.[1]
  return typeof title === 'string' ? title : heading ? inlineText(heading) : stem
}

/** For Markdown that we render, whose dialects also give `{` and `#` a meaning. */
export function escapeLabel(text: string): string {
  return escapeMarkdown(text).replace(/[{#]/g, '\\$&')
}

export function link(label: string, url: string): string {
  return `[${escapeLabel(label)}](<${url}>)`
}

export function listItem(label: string, url: string): string {
  return `- ${link(label, url)}`
}
