import type { StateCore, Token } from 'markdown-it'
import type { RootContent } from 'mdast'
import { text } from '../nodes.js'
import { type Dialect, type InlineRule, type Notes, pushInline } from '../parser/rules.js'

/** A URL ends at white space, a tag, a link, a footnote or a masked shortcode, and at the punctuation of Chinese and Japanese. */
const REST = String.raw`(?:(?!\][([]|\[\^|\{\uFDD0)[^\s<、。，；：！？（）「」『』【】《》]){0,10000}`
const AFTER_SCHEME = new RegExp(String.raw`://[\p{L}\p{N}]${REST}`, 'uy')
const IN_TEXT = new RegExp(
  String.raw`(?<![^\s*_~([])www\.[\p{L}\p{N}]${REST}|(?<![\w.+/-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+`,
  'gu',
)

/** Runs before emphasis is found, since `_` and `*` belong to the URL. */
const withScheme: InlineRule = (state, silent) => {
  const { src, pos } = state
  if (silent || state.linkLevel > 0 || !src.startsWith('://', pos)) return false
  const scheme = /(?<![a-z])(?:https?|ftp)$/i.exec(src.slice(Math.max(0, pos - 6), pos))?.[0]
  AFTER_SCHEME.lastIndex = pos
  const rest = scheme && state.pending.length >= scheme.length && AFTER_SCHEME.exec(src)?.[0]
  if (!rest) return false
  const url = scheme + withoutTrail(rest.slice(0, state.posMax - pos))
  state.pending = state.pending.slice(0, -scheme.length)
  state.pos -= scheme.length
  return pushInline(state, silent, link(url, url), state.pos + url.length)
}

function withoutTrail(url: string): string {
  let unopened = url.split(')').length - url.split('(').length
  let end = url.length
  for (;;) {
    const last = url[end - 1] ?? ' '
    const entity = last === ';' ? /&[a-z]+;$/i.exec(url.slice(Math.max(0, end - 34), end)) : null
    if (entity) end -= entity[0].length
    else if ('?!.,:;*_~\'"]'.includes(last) || (last === ')' && unopened-- > 0)) end--
    else return url.slice(0, end)
  }
}

function link(url: string, written: string): RootContent {
  return { type: 'link', url, title: null, children: [{ type: 'text', value: written }] }
}

function withoutScheme(state: StateCore): void {
  for (const block of state.tokens) {
    if (!block.children || !(block.content.includes('@') || block.content.includes('www.'))) continue
    let links = 0
    block.children = block.children.flatMap((token): Token | Token[] => {
      if (token.tag === 'a') links += token.nesting
      links += htmlLinkDepth(token)
      if (token.type !== 'text' || links > 0) return token
      return findLinks(token.content).map((node) => {
        const piece = new state.Token(node.type === 'text' ? 'text' : 'node', '', 0)
        return Object.assign(piece, node.type === 'text' ? { content: node.value } : { meta: { node } })
      })
    })
  }
}

/** 1 for an opening `<a>`, and -1 for a closing one. */
function htmlLinkDepth({ meta }: Token): number {
  const node = (meta as Notes | null)?.node
  if (node?.type !== 'html') return 0
  return Number(/^<a[\s>]/i.test(node.value)) - Number(/<\/a\s*>$/i.test(node.value))
}

function findLinks(content: string): RootContent[] {
  const nodes: RootContent[] = []
  let done = 0
  for (const { 0: found, index } of content.matchAll(IN_TEXT)) {
    const isWeb = found.startsWith('www.')
    // `name@1.2.3` is a version.
    if (!isWeb && !/[a-z]$/i.test(found)) continue
    const written = isWeb ? withoutTrail(found) : found
    nodes.push(text(content.slice(done, index)), link((isWeb ? 'http://' : 'mailto:') + written, written))
    done = index + written.length
  }
  return [...nodes, text(content.slice(done))]
}

/** GitHub's bare URLs: `https://…`, `www.…` and email. A file's name is none. */
export const autolinks: Dialect = {
  rules(md) {
    md.inline.ruler.after('text', 'bare_url', withScheme)
    md.core.ruler.after('inline', 'bare_urls', withoutScheme)
  },
}
