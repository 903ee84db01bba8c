import type { Nodes } from 'mdast'
import { childrenOf } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import { transform } from '../transforms/survey.js'
import { asUrl, checkUrl, fillTokens } from './calls.js'
import { fillHtml } from './in-html.js'

const TEXT_FIELDS = ['value', 'alt', 'title', 'lang', 'meta', 'word']
const OPENS_RAW_TEXT = /^<(?:script|style)\b[^<]*$/i
const VERBATIM: Record<string, 'code' | 'inlineCode'> = {
  code: 'code',
  math: 'code',
  inlineMath: 'code',
  inlineCode: 'inlineCode',
}

/** Puts in the values, once nothing will read the text as markup again. */
export const variableValues = transform((nodes, page) => {
  if (page.variables.length > 0) fillNode(nodes.of('root')[0]!, page)
})

function fillNode(node: Nodes, page: RenderState): void {
  // A script within a paragraph is parsed as text. Its tokens wait for the page's HTML, which shows where they stand.
  let inRawText = false
  for (const child of childrenOf(node)) {
    if (child.type === 'html')
      inRawText = OPENS_RAW_TEXT.test(child.value) || (inRawText && !/^<\/s/i.test(child.value))
    if (!inRawText) fillNode(child, page)
  }
  if (node.type === 'html') return void (node.value = fillHtml(node.value, page))

  const fields = node as unknown as Record<string, unknown>
  for (const name of TEXT_FIELDS) {
    if (typeof fields[name] !== 'string') continue
    fields[name] = fillTokens(fields[name], page, (call) => {
      call.inCopy = name === 'title' ? name : VERBATIM[node.type]
      return call.value
    })
  }
  if (node.data?.source) node.data.source = fillTokens(node.data.source, page)
  if (node.data?.idText) node.data.idText = fillTokens(node.data.idText, page)
  if (node.type === 'wikiLink') node.link.label = fillTokens(node.link.label, page)
  if ('url' in node) {
    checkUrl(node.url, page)
    node.url = fillTokens(node.url, page, (call) => (call.inCopy = { text: asUrl(call.value) }).text)
  }
}
