import type { Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import type { AnyParent } from '../nodes.js'
import { Page, pageOf } from '../page.js'
import { createMarkdownIt } from './commonmark.js'
import type { Dialect } from './rules.js'
import { toMdast } from './to-mdast.js'

const HOLDS_NO_BLOCKS = new Set(['paragraph', 'heading', 'table', 'label', 'definitionTerm'])

/** A remark plugin that makes markdown-it, with these dialects, the parser. */
export function markdownItParser(this: Processor, { dialects }: { dialects: Dialect[] }): void {
  const md = createMarkdownIt()
  for (const { rules } of dialects) rules?.(md)
  const reshapers = dialects.flatMap(({ reshape }) => reshape ?? [])

  const reshape = (parent: AnyParent, page: Page): void => {
    for (const child of parent.children) {
      if ('children' in child && !HOLDS_NO_BLOCKS.has(child.type)) reshape(child, page)
    }
    for (const reshaper of reshapers) reshaper(parent, page)
  }

  this.parser = (text: string, file: VFile): Root => {
    // A plugin may parse text of its own.
    const page = file.data.page ? pageOf(file) : new Page('', text, 1)
    const env = { page, references: Object.create(null) as Record<string, never> }
    const root = toMdast(md.parse(page.source.text, env), page, md, env)
    reshape(root, page)
    return root
  }
}
