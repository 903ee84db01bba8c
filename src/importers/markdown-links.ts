import { withoutCode } from '../markdown/fences.js'
import { applyEdits, type Edit, SourceText } from '../markdown/source.js'

/** An inline link or image, a definition, or the `href` of an HTML link. */
export interface MarkdownLink {
  /** Without angle brackets. */
  url: string
  title?: string
  isImage: boolean
  /** Counted from 0. */
  line: number
}

export interface LinkRewrite {
  url: string
  title?: string
  /** What to put behind an inline link. */
  after?: string
}

const DESTINATION =
  /\]\( *(<[^<>\n]{1,1000}>|(?:[^\s()]|\([^\s()]{0,200}\)){1,1000})(?: +(?:"([^"\n]{0,1000})"|'([^'\n]{0,1000})'))? *\)/g
const ELSEWHERE = /^ {0,3}\[[^\]\n^]{1,500}\]: *(\S{1,1000})|<a\s[^<>]{0,500}?\bhref=["']([^"'\n]{1,1000})/dgm

/** Changes the links outside code, and keeps every line in its place. */
export function rewriteLinks(text: string, change: (link: MarkdownLink) => LinkRewrite | undefined): string {
  const lines = SourceText.of({ text, file: '', firstLine: 1 })
  const prose = withoutCode(text)
  const edits: Edit[] = []
  for (const { 0: written, 1: url = '', 2: double, 3: single, index } of prose.matchAll(DESTINATION)) {
    const opening = labelStart(prose, index)
    const changed =
      opening >= 0 &&
      change({
        url: bare(url),
        title: double ?? single,
        isImage: prose[opening - 1] === '!',
        line: lines.lineAt(index),
      })
    if (!changed) continue
    const title = changed.title ? ` "${changed.title.replaceAll('"', '&quot;')}"` : ''
    edits.push({
      start: index,
      end: index + written.length,
      text: `](${destination(changed.url)}${title})${changed.after ?? ''}`,
    })
  }
  for (const { 1: defined, 2: href, index, indices } of prose.matchAll(ELSEWHERE)) {
    const changed = change({ url: bare(defined ?? href ?? ''), isImage: false, line: lines.lineAt(index) })
    const [start, end] = indices![defined ? 1 : 2]!
    if (changed) edits.push({ start, end, text: destination(changed.url) })
  }
  return applyEdits(text, edits)
}

/** A URL as it can stand in Markdown or HTML. */
export function destination(url: string): string {
  return url.replace(/[\s()<>"'|\\]/g, escapeSign)
}

function escapeSign(sign: string): string {
  return /\s/.test(sign) ? encodeURIComponent(sign) : `%${sign.charCodeAt(0).toString(16).toUpperCase()}`
}

function bare(url: string): string {
  return url.replace(/^<(.*)>$/, '$1').replace(/\\([()_])/g, '$1')
}

/** The offset of the `[` for the `]` at `end`, or -1. */
function labelStart(prose: string, end: number): number {
  for (let at = end, depth = 0; at >= Math.max(0, end - 2000); at--) {
    if (prose[at] === ']') depth++
    else if (prose[at] === '[' && --depth === 0) return at
  }
  return -1
}
