import { escapeHtml } from '../../html/escape.js'
import { highlightChanges, highlightDiff } from './diff.js'
import type { Fence } from './fence.js'
import { visibleLines } from './hidden-lines.js'
import { highlight } from './highlight.js'
import { findLanguage } from './language-names.js'
import { markLines, type MarkedLines } from './marks.js'
import { highlightSession, sessionOf } from './session.js'
import { loadGroup } from './tokenizer.js'

/** Markup for each line can be fifty times the size of the code, so a longer block has none. */
const MAX_LINES = 10_000

/** Loads what `renderCodeBlock` needs for these languages. Unknown names are passed over. */
export async function loadLanguages(languages: Iterable<string>): Promise<void> {
  const groups = new Set([...languages].flatMap((name) => findLanguage(name)?.group ?? []))
  await Promise.all([...groups].map(loadGroup))
}

/** The HTML of a block, in Chroma's markup. `loadLanguages` must have been given its language. */
export function renderCodeBlock(code: string, fence: Fence): string {
  const pre = preHtml(code, fence)
  return fence.title
    ? `<figure class="code-block"><figcaption>${escapeHtml(fence.title)}</figcaption>${pre}</figure>`
    : pre
}

function preHtml(code: string, fence: Fence): string {
  const name = escapeHtml(fence.language ?? '')
  const plain = (html: string): string => `<pre><code${name && ` class="language-${name}"`}>${html}</code></pre>`
  const written = code.split('\n', MAX_LINES + 1)
  if (written.length > MAX_LINES) return plain(escapeHtml(code))

  const id = findLanguage(fence.language ?? '')?.id ?? (fence.diff ? 'text' : undefined)
  const { lines, marks } = markLines(visibleLines(written, fence), fence)
  if (id) {
    const coloured = fence.diff ? highlightChanges(lines, (unsigned) => colour(unsigned, id)) : colour(lines, id)
    return `<pre class="chroma" data-lang="${name}"><code>${linesHtml(coloured, marks, fence)}</code></pre>`
  }
  const needsLines = fence.firstLineNumber !== undefined || marks.some(Boolean)
  return plain(needsLines ? linesHtml(lines.map(escapeHtml), marks, fence) : escapeHtml(lines.join('\n')))
}

function colour(lines: string[], id: string): string[] {
  if (id === 'text') return lines.map(escapeHtml)
  if (id === 'diff') return highlightDiff(lines)
  const session = sessionOf(lines, id)
  return session ? highlightSession(lines, session) : highlight(lines, id)
}

function linesHtml(lines: string[], marks: MarkedLines['marks'], { firstLineNumber }: Fence): string {
  const last = lines.length - 1
  const width = String((firstLineNumber ?? 0) + last).length
  let html = ''
  for (let index = 0; index <= last; index++) {
    html += marks[index] ? `<span class="line ${marks[index]}">` : '<span class="line">'
    if (firstLineNumber !== undefined)
      html += `<span class="ln">${String(firstLineNumber + index).padStart(width)}</span>`
    html += `<span class="cl">${lines[index]}${index < last ? '\n' : ''}</span></span>`
  }
  return html
}
