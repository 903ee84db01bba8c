import { type BlockRule, type Dialect, lineText, pushBlock, startsWith } from '../parser/rules.js'

const marker: BlockRule = (state, line, _endLine, silent) => {
  if (!startsWith(state, line, '[') || !/^(?:\[\[_?toc_?\]\]|\[toc\])\s*$/i.test(lineText(state, line))) return false
  return silent || pushBlock(state, { type: 'toc' }, line)
}

/** `[[toc]]`, and MkDocs' `[TOC]`, on a line of its own. */
export const tocMarkers: Dialect = {
  rules(md) {
    md.block.ruler.before('reference', 'toc', marker, { alt: ['paragraph'] })
  },
}
