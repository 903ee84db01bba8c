import type { MarkdownOptions } from '../../config/markdown-options.js'
import type { SlugOptions } from '../../config/optional-syntax.js'
import { withoutCodeSpans } from '../fences.js'

export interface HeadingText {
  /** Plain text. */
  text: string
  /** The same, with emoji in the place of their names and without icons. */
  shown: string
  /** Its Markdown. */
  source: string
}

/** Makes the ids of one page's headings, in order. `taken` has the ids that the author gave. */
type HeadingIdRule = (taken: ReadonlySet<string>, options: MarkdownOptions) => (heading: HeadingText) => string

export const HEADING_ID_RULES: Record<NonNullable<MarkdownOptions['headingIds']>, HeadingIdRule> = {
  // VitePress's.
  'split-at-punctuation': (taken) => {
    const used = new Set(taken)
    const counts = new Map<string, number>()
    return ({ text, shown }) => {
      // An emoji that is written by its name has no part in the id.
      const slug = vitepressSlug(text.replace(/:[\w+-]+:/g, (name) => (shown.includes(name) ? name : '')))
      let id = slug
      while (used.has(id)) id = `${slug}-${counts.set(slug, (counts.get(slug) ?? 0) + 1).get(slug)}`
      used.add(id)
      return id
    }
  },
  'python-markdown': (taken, { slugs }) => {
    const used = new Set(taken)
    const lastFor = new Map<string, string>()
    return ({ shown }) => {
      const slug = pythonMarkdownSlug(shown, slugs)
      let id = lastFor.get(slug) ?? slug
      while (id === '' || used.has(id)) id = id.replace(/_(\d+)$|$/, (_, number = 0) => `_${Number(number) + 1}`)
      used.add(id)
      lastFor.set(slug, id)
      return id
    }
  },
  // mdBook's, up to 0.4.
  'ascii-lowercase': numbered(({ text }) =>
    lowerAscii(text.trim().replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')).replace(/\s/g, '-'),
  ),
  // It has made dashes of `--` and `---` by then, but not in code.
  kramdown: numbered(({ text, source }) =>
    text
      .replace(/-{2,3}[\w-]*/g, (word) => (withoutCodeSpans(source).includes(word) ? word.replace(/---?/g, '') : word))
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{Nd}\p{Pc} \t-]/gu, '')
      .replace(/[ \t]/g, '-'),
  ),
  // Docsify's.
  'digit-prefixed': numbered(({ text }) =>
    lowerAscii(text.trim())
      .replace(/[\u2000-\u206F\u2E00-\u2E7F\\'!"#$%&()*+,./:;<=>?@[\]^`{|}~]/g, '')
      .replace(/[\s-]+/g, '-')
      .replace(/^\d/, '_$&'),
  ),
}

/** A rule whose second `a` is `a-1`. */
function numbered(slugOf: (heading: HeadingText) => string): HeadingIdRule {
  return () => {
    const counts = new Map<string, number>()
    return (heading) => {
      const slug = slugOf(heading)
      const seen = counts.get(slug) ?? 0
      counts.set(slug, seen + 1)
      return seen > 0 ? `${slug}-${seen}` : slug
    }
  }
}

function lowerAscii(text: string): string {
  return text.replace(/[A-Z]/g, (letter) => letter.toLowerCase())
}

export function pythonMarkdownSlug(text: string, { separator, unicode }: SlugOptions = { separator: '-' }): string {
  const cased = unicode === 'cased' ? text : text.toLowerCase()
  if (unicode === 'exact' || unicode === 'cased') {
    return cased
      .normalize()
      .trim()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .split(' ')
      .join(separator)
  }
  const kept = unicode ? cased.replace(/[^\p{L}\p{N}_\s-]/gu, '') : cased.normalize('NFKD').replace(/[^\w\s-]/g, '')
  const gap = new RegExp(`[\\s${separator.replace(/\W/g, '\\$&')}]+`)
  return kept.trim().toLowerCase().split(gap).join(separator)
}

/** Punctuation parts words as a space does, and an id does not start with a digit. */
function vitepressSlug(text: string): string {
  const letters = text.normalize('NFKD').replace(/[\u0300-\u036f]|\p{Cc}/gu, '')
  const words = letters.split(/[\s!-/:-@[-`{-~“”‘’]+/).filter(Boolean)
  return words.join('-').replace(/^\d/, '_$&').toLowerCase()
}

/** moat's id for a heading's Markdown. Links to it keep working. */
export function asciiSlug(source: string): string {
  const kept = source.trim().replace(/[^\w -]/g, '')
  return kept.replace(/[ _]/g, '-').toLowerCase() || 'heading'
}
