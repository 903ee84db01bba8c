import { fromByteString, toByteString } from '../files/text.js'
import { encodePath } from '../formats/url.js'
import { escapeHtml } from '../html/escape.js'
import type { Comparison, PageChange } from './comparison.js'

export interface Banner {
  label: string
  /** Where the label leads. */
  url?: string
  comparison?: Comparison
}

/** The pages to step through, and where one page stands among them. */
interface Tour {
  changes: PageChange[]
  /** -1 for a page that did not change. */
  index: number
  hasMarks: boolean
  /** How many pages were removed. The list has them, but there is nothing to step to. */
  removed: number
  basePath: string
  /** The URL of the list of changes, which all pages share. */
  listUrl: string
}

const ARROWS = { previous: 'm10 3-5 5 5 5', next: 'm6 3 5 5-5 5' }

export function bannerHtml({ label, url }: Banner, tour: Tour | undefined): string {
  // A phone has room for the first word and the last, which says which preview this is.
  const text = label
    .split(/(?<= )/)
    .map((word) => `<span>${escapeHtml(word)}</span>`)
    .join('')
  const attributes = `class="preview-label" title="${escapeHtml(label)}"`
  const title = /^https?:\/\//i.test(url ?? '')
    ? `<a ${attributes} href="${escapeHtml(url ?? '')}">${text}</a>`
    : `<span ${attributes}>${text}</span>`
  const controls = tour && tour.changes.length + tour.removed > 0 ? toggle(tour) + stepper(tour) : ''
  return `<aside id="docs-action-preview" aria-label="Preview" lang="en" dir="ltr"><div>${title}${controls}</div></aside>`
}

/** Makes the banner of a finished page say "Older preview". A page without one stays as it is. */
export function markAsOlder(page: Uint8Array): Uint8Array {
  const html = toByteString(page)
  const start = html.lastIndexOf('<aside id="docs-action-preview"')
  if (start < 0) return page
  const banner = html
    .slice(start)
    .replace(' title="Preview ', ' data-older title="Newer commits are missing from this preview ')
    .replace('<span>Preview </span>', '<span>Older </span><span>preview </span>')
  return fromByteString(html.slice(0, start) + banner)
}

/** The script shows the buttons, which do nothing without it. */
function toggle(tour: Tour): string {
  const status = statusOf(tour)
  return (
    (status && `<span class="preview-status">${escapeHtml(status)}</span>`) +
    '<button type="button" class="preview-toggle" aria-pressed="false" aria-label="Show changes" hidden>Changes</button>' +
    (tour.hasMarks ? '<button type="button" class="preview-jump" hidden>Next edit</button>' : '')
  )
}

function statusOf({ changes, index, hasMarks }: Tour): string {
  const change = changes[index]
  if (!change) return 'Unchanged'
  if (change.kind === 'added') return 'New page'
  if (change.kind === 'moved') return `Moved from ${change.from}`
  return hasMarks ? '' : 'Changed outside the text'
}

function stepper({ changes, index, removed, basePath, listUrl }: Tour): string {
  const count = changes.length
  const step = (direction: keyof typeof ARROWS, target: number): string => {
    if (count === 0 || (count === 1 && index === 0)) return ''
    const { url, title } = changes[(target + count) % count] as PageChange
    const href = escapeHtml(basePath + encodePath(url))
    const name = escapeHtml(`${direction === 'next' ? 'Next' : 'Previous'} changed page: ${title}`)
    const icon = `<svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true"><path d="${ARROWS[direction]}"/></svg>`
    // A page that is opened with no referrer starts at its first change.
    return `<a class="preview-step${index < 0 ? ' preview-first' : ''}" href="${href}" rel="noreferrer" aria-label="${name}" title="${name}">${icon}</a>`
  }
  const position =
    '<button type="button" class="preview-position" popovertarget="docs-action-changes" title="List the changed pages">' +
    `${index < 0 ? `${count + removed} changed` : `${index + 1} of ${count}`}</button>` +
    `<nav id="docs-action-changes" aria-label="Changed pages" data-list="${listUrl}" popover></nav>`
  return `<span class="preview-pages">${index < 0 ? '' : step('previous', index - 1)}${position}${step('next', index + 1)}</span>`
}
