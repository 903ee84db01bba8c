import { escapeHtml } from '../../html/escape.js'
import type { Fence } from './fence.js'
import { highlight } from './highlight.js'
import { findLanguage } from './language-names.js'
import { loadGroup } from './tokenizer.js'

/** Loads what `renderCodeBlock` needs for these languages. Unknown names are passed over. */
export async function loadLanguages(languages: Iterable<string>): Promise<void> {
  const groups = new Set([...languages].flatMap((name) => findLanguage(name)?.group ?? []))
  await Promise.all([...groups].map(loadGroup))
}

export function renderCodeBlock(code: string, fence: Fence): string {
  const name = escapeHtml(fence.language ?? '')
  const language = findLanguage(fence.language ?? '')
  const lines = language && highlight(code, language.id)
  const pre = lines
    ? `<pre class="chroma" data-lang="${name}"><code>${lines.map((line, index) => `<span class="line"><span class="cl">${line}${index < lines.length - 1 ? '\n' : ''}</span></span>`).join('')}</code></pre>`
    : `<pre><code${name && ` class="language-${name}"`}>${escapeHtml(code)}</code></pre>`
  return fence.title
    ? `<figure class="code-block"><figcaption>${escapeHtml(fence.title)}</figcaption>${pre}</figure>`
    : pre
}
