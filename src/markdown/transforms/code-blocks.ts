import type { Code, Root } from 'mdast'
import type { VFile } from 'vfile'
import { escapeHtml } from '../../html/escape.js'
import { loadLanguages, renderCodeBlock } from '../code/code-block.js'
import { type Fence, parseFence } from '../code/fence.js'
import { pageOf } from '../render-state.js'
import { replaceWithHtml, surveyOf } from './survey.js'

export function fenceOf({ lang, meta, data }: Code): Fence {
  const fence = parseFence(meta ? `${lang ?? ''} ${meta}` : (lang ?? ''))
  return data?.titleIsLabel ? { ...fence, title: undefined } : fence
}

/** Highlights code, and leaves diagrams for the browser to draw. */
export function codeBlocks(): (root: Root, file: VFile) => Promise<void> {
  // Most fences name a language and no more.
  const bareFences = new Map<Code['lang'], Fence>()
  const read = (node: Code): Fence => {
    if (node.meta || node.data) return fenceOf(node)
    if (!bareFences.has(node.lang)) bareFences.set(node.lang, fenceOf(node))
    return bareFences.get(node.lang)!
  }

  return async (root, file) => {
    const blocks = surveyOf(root, file).of('code')
    await loadLanguages(blocks.flatMap((node) => read(node).language ?? []))
    for (const node of blocks) {
      const fence = read(node)
      const isDiagram = fence.language === 'mermaid'
      if (isDiagram) pageOf(file).hasDiagram = true
      const html = isDiagram
        ? `<pre class="mermaid">${escapeHtml(node.value)}</pre>`
        : renderCodeBlock(node.value, fence)
      replaceWithHtml(node, html)
    }
  }
}
