import type { Nodes, Root } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { didYouMean } from '../../problems/nearest.js'
import { eachNode } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import type { ShortcodeCall } from '../rendered.js'
import { END_OF_BODY } from '../slots.js'
import { setProperty } from '../transforms/survey.js'
import type { Mask } from './mask.js'
import { MASK } from './masks.js'

const CODE_OR_MASK = new RegExp(String.raw`<!--[^]*?(?:-->|$)|<(pre|code)\b[^]*?(?:<\/\1|$)|${MASK.source}`, 'gi')
/** `{{< ref "page.md" >}}` is a link to a page. */
const REFERENCE = /^\{\{[<%]\s*(?:rel)?ref\s+"([^"]*)"\s*[>%]\}\}/

/** The call that a mask stands for. From now on the Markdown copy has a slot for it. */
export function callOf(mask: Mask, page: RenderState): ShortcodeCall {
  const { name, args, file, line } = mask
  const call: ShortcodeCall = { type: 'shortcode', name, args, inner: [], file, line }
  mask.inCopy = page.slots.mark(call) + (mask.kind === 'single' ? END_OF_BODY : '')
  return call
}

/** Deals with the masks that did not become nodes: those in code, in raw HTML and in URLs, and unknown ones. */
export function unmask(root: Root, page: RenderState): void {
  if (page.masks.length === 0) return
  const replace = (value: string, shown: (mask: Mask) => string): string =>
    value.replace(MASK, (_, index: string) => shown(page.masks[+index]!))
  const asText = (mask: Mask): string => {
    mask.inCopy = undefined
    return mask.text
  }
  const asProse = (mask: Mask): string => {
    warnAbout(mask, page)
    return asText(mask)
  }
  const asCall = (mask: Mask, escape: (text: string) => string): string =>
    mask.kind === 'single' && callOf(mask, page) ? mask.inCopy! : escape(asProse(mask))

  const unmaskUrl = (node: Nodes & { url: string }): void => {
    const plain = replace(node.url, ({ text }) => text).replace(REFERENCE, '$1')
    const filled = plain.includes('{{<') ? replace(node.url, (mask) => asCall(mask, encodeURI)) : ''
    if (filled.includes('\0')) setProperty(node, node.type === 'image' ? 'src' : 'href', filled)
    node.url = filled.includes('\0') ? filled : plain
  }

  eachNode(root, (node) => {
    if ('url' in node && node.url.includes('\uFDD0')) unmaskUrl(node)
    if (node.type === 'html') {
      node.value = node.value.replace(CODE_OR_MASK, (found, _element, index?: string) =>
        index ? asCall(page.masks[+index]!, escapeHtml) : replace(found, (mask) => escapeHtml(asText(mask))),
      )
    }
    if (node.data?.source) node.data.source = replace(node.data.source, ({ text }) => text)
    const fields = node as unknown as Record<string, unknown>
    for (const name of ['value', 'alt', 'title', 'lang', 'meta', 'label', 'identifier', 'word']) {
      const value = fields[name]
      if (typeof value === 'string') fields[name] = replace(value, node.type === 'text' ? asProse : asText)
    }
  })
}

function warnAbout(mask: Mask, { problems, options }: RenderState): void {
  const { kind, name, text } = mask
  if (kind !== 'escaped' && text.startsWith('{{%')) {
    const fix = `Call a shortcode as {{< ${name} >}}, or write {{%/* ${name} */%}} to show this.`
    problems.warn(mask, `the shortcode {{% ${name} %}} stays as text`, fix)
  } else if (kind === 'unknown' && !/^\{\{<\s*\//.test(text)) {
    const fix =
      didYouMean(name, options.shortcodes) ?? `Add _shortcodes/${name}.html, or write {{</* ${name} */>}} to show it.`
    problems.warn(mask, `unknown shortcode "${name}"`, fix)
  } else if (kind === 'malformed') {
    problems.warn(mask, `the call of the shortcode "${name}" stays as text`, 'Write each argument as name="value".')
  } else if (kind === 'opening' || kind === 'single') {
    problems.warn(mask, `the shortcode "${name}" cannot be called here, and stays as text`)
  }
}
