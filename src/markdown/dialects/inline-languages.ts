import { eachNode } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'

const IN_SPAN = /^(?:#!|:::)([\w#.+-]+)\s+(?=\S)/
const FIRST_LINE = /^(?:#!|:::+)([\w#.+-]+)[ \t]*\n/

declare module 'mdast' {
  interface InlineCode {
    lang?: string
  }
}

/** `` `#!python print()` ``, and `:::python` as the first line of a code block that names no language. */
export const inlineLanguages: Dialect = {
  finish(root, { source }) {
    if (!source.text.includes('#!') && !source.text.includes(':::')) return
    eachNode(root, (node) => {
      if ((node.type !== 'inlineCode' && node.type !== 'code') || node.lang) return
      const [marker, lang] = (node.type === 'code' ? FIRST_LINE : IN_SPAN).exec(node.value) ?? []
      if (!marker) return
      Object.assign(node, { lang, value: node.value.slice(marker.length) })
      if (node.type === 'inlineCode' && lang === 'math') Object.assign(node, { type: 'inlineMath' })
    })
  },
}
