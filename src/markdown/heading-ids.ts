import type { MarkdownOptions } from '../config/markdown-options.js'

export interface HeadingText {
  /** Plain text. */
  text: string
  /** Its Markdown. */
  source: string
}

/** Makes the ids of one page's headings, in order. `taken` has the ids that the author gave. */
type HeadingIdRule = (taken: ReadonlySet<string>) => (heading: HeadingText) => string

export const HEADING_ID_RULES: Record<NonNullable<MarkdownOptions['headingIds']>, HeadingIdRule> = {
  'python-markdown': (taken) => {
    const used = new Set(taken)
    const lastFor = new Map<string, string>()
    return ({ text }) => {
      const slug = pythonMarkdownSlug(text)
      let id = lastFor.get(slug) ?? slug
      while (id === '' || used.has(id)) id = id.replace(/_(\d+)$|$/, (_, number = 0) => `_${Number(number) + 1}`)
      used.add(id)
      lastFor.set(slug, id)
      return id
    }
  },
}

export function pythonMarkdownSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\w -]/g, '')
    .trim()
    .replace(/[ -]+/g, '-')
    .toLowerCase()
}
