import { type Dialect, type InlineRule, pushInline } from '../parser/rules.js'

const WIKI_LINK = /\[\[([^[\]\n`\uFDD0]{1,500})\]\](?![(\]])/y
/** A citation, a matrix, a test of the shell, or a table of contents in the wrong place. */
const NO_TITLE = /^(?:\d{1,2}|[\d.\s-]*,[\d.,\s-]*|[^\p{L}\p{N}]*| +[-!$"'].*|:\w+:|_?toc_?)$/iu

const wikiLink: InlineRule = (state, silent) => {
  if (silent || state.linkLevel > 0 || !state.src.startsWith('[[', state.pos)) return false
  WIKI_LINK.lastIndex = state.pos
  const inner = WIKI_LINK.exec(state.src)?.[1]
  const end = WIKI_LINK.lastIndex
  if (!inner || end > state.posMax || NO_TITLE.test(inner)) return false
  const following = /^\[([^[\]]+)\]/.exec(state.src.slice(end, end + 1000))?.[1]
  const isReference = (label?: string): unknown =>
    label && state.env.references?.[state.md.utils.normalizeReference(label)]
  if (isReference(inner) || isReference(following)) return false

  const bar = inner.indexOf('|')
  const target = (bar < 0 ? inner : inner.slice(0, bar)).trim()
  const label = (bar >= 0 && inner.slice(bar + 1).trim()) || target
  // Its place is filled in with its position.
  return pushInline(state, silent, { type: 'wikiLink', link: { type: 'wiki', target, label, file: '', line: 0 } }, end)
}

/** `[[Title#fragment|label]]` */
export const wikiLinks: Dialect = {
  rules(md) {
    md.inline.ruler.before('link', 'wiki_link', wikiLink)
  },
}
