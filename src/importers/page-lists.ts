import type { PageFacts } from '../config/conventions.js'

/** For lists of pages, which are made before any page is rendered. */
export function roughTitle({ fields: { title }, body, stem }: Pick<PageFacts, 'fields' | 'body' | 'stem'>): string {
  const heading = /^# +(.+?)(?: *\{[^{}]*\})?[ #]*$/m.exec(body.slice(0, 5000))?.[1]
  return typeof title === 'string' ? title : (heading ?? stem)
}

/** Markdown that shows a text as it is, on one line. */
export function plainLabel(text: string): string {
  return text.replace(/\s+/g, ' ').replace(/[\\*_[\]<&{#]/g, '\\$&')
}

export function link(label: string, url: string): string {
  return `[${plainLabel(label)}](<${url}>)`
}

export function listItem(label: string, url: string): string {
  return `- ${link(label, url)}`
}
