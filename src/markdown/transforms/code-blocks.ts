import type { Code } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { loadLanguages, renderCodeBlock } from '../code/code-block.js'
import { type Fence, parseFence } from '../code/fence.js'
import { replaceWithHtml, transform } from './survey.js'

export function fenceOf({ lang, meta, data }: Code): Fence {
  const fence = parseFence(meta ? `${lang ?? ''} ${meta}` : (lang ?? ''))
  return data?.titleIsLabel ? { ...fence, title: undefined } : fence
}

/** Highlights code, and leaves diagrams for the browser to draw. */
export const codeBlocks = transform(async (nodes, page) => {
  const blocks = nodes.of('code').map((node) => ({ node, fence: fenceOf(node) }))
  await loadLanguages(blocks.flatMap(({ fence }) => fence.language ?? []))
  for (const { node, fence } of blocks) {
    const isDiagram = fence.language === 'mermaid'
    page.hasDiagram ||= isDiagram
    replaceWithHtml(
      node,
      isDiagram ? `<pre class="mermaid">${escapeHtml(node.value)}</pre>` : renderCodeBlock(node.value, fence),
    )
  }
})
