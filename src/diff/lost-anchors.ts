import { escapeHtml } from '../html/escape.js'
import { textOf } from '../html/text.js'
import { scanHtml } from '../markdown/raw-html.js'
import { align } from './align.js'
import { parseBlocks, type Block } from './blocks.js'
import type { LostUrl } from './comparison.js'
import type { PagePair } from './side.js'
import { similarity, wordsOf } from './words.js'

/** The ids of a page's old headings that its new body lacks, each with the heading that took its place. */
export function lostAnchors({ before, after }: PagePair): LostUrl[] {
  const [oldHtml, html] = [before.content, after.content]
  if (oldHtml === html) return []
  const ids = new Set(scanHtml(html, { file: after.file, line: 1 }).ids)
  const [old, fresh] = [headingsOf(parseBlocks(oldHtml)), headingsOf(parseBlocks(html))]
  // A dead link to the title still arrives at the top of the page.
  const isLost = (heading: Block): boolean => !ids.has(idOf(heading)) && (heading !== old[0] || heading.name !== 'h1')
  if (!old.some(isLost)) return []

  const areAlike = (a: Block, b: Block): boolean => similarity(new Set(wordsOf(a)), new Set(wordsOf(b))) >= 0.5
  const stretches = align(old, fresh, [(a, b) => idOf(a) === idOf(b), areAlike, (a, b) => a.name === b.name])
  return stretches.flatMap(({ isPair, before: headings, after: [successor] }) =>
    headings.filter(isLost).map((heading) => ({
      url: `${before.url}#${idOf(heading)}`,
      line: `<a id="${escapeHtml(idOf(heading))}"></a>`,
      file: after.file,
      place:
        isPair && successor
          ? `above the heading "${textOf(html.slice(successor.start, successor.end))}"`
          : 'where its readers should arrive',
    })),
  )
}

function headingsOf(block: Block): Block[] {
  if (!/^h[1-6]$/.test(block.name)) return block.children.flatMap(headingsOf)
  // We add the heading of the footnotes, and nobody sees it.
  return idOf(block) && idOf(block) !== 'footnote-label' ? [block] : []
}

function idOf({ attributes }: Block): string {
  return attributes.id ?? ''
}
