import { escapeHtml } from '../html/escape.js'
import type { Heading } from '../markdown/rendered.js'

export interface Article {
  html: string
  /** The headings that the outline lists, at the depths that the article gives them. */
  outline: Heading[]
}

/** A page's body as the built-in layouts show it. */
export function dressArticle(content: string, title: string, headings: Heading[]): Article {
  const html = headings.some(({ depth }) => depth === 1) ? content : `<h1>${escapeHtml(title)}</h1>\n${content}`
  return { html, outline: headings.filter(({ depth }) => depth === 2 || depth === 3) }
}
