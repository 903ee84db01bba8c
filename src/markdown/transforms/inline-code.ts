import { loadLanguages } from '../code/code-block.js'
import { highlight } from '../code/highlight.js'
import { findLanguage } from '../code/language-names.js'
import { replaceWithHtml, transform } from './survey.js'

/** Highlights the code spans that name their language. */
export const inlineCode = transform(async (nodes, page) => {
  const spans = page.options.markdown?.inlineHighlighting ? nodes.of('inlineCode').filter(({ lang }) => lang) : []
  if (spans.length === 0) return
  await loadLanguages(spans.map(({ lang = '' }) => lang.toLowerCase()))
  for (const node of spans) {
    const id = findLanguage(node.lang!.toLowerCase())?.id
    // One with an attribute list keeps its own element.
    if (!id || id === 'text' || node.data) continue
    replaceWithHtml(node, `<code class="chroma">${highlight([node.value], id).join('')}</code>`)
  }
})
