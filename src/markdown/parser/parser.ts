import type { Root } from 'mdast'
import type { Processor } from 'unified'
import type { VFile } from 'vfile'
import { type AnyParent, holdsText } from '../nodes.js'
import { RenderState, pageOf } from '../render-state.js'
import { createMarkdownIt } from './commonmark.js'
import { pairUp } from './pairs.js'
import type { Dialect } from './rules.js'
import { toMdast } from './to-mdast.js'

/** A remark plugin that makes markdown-it, with these dialects, the parser. */
export function markdownItParser(this: Processor, { dialects }: { dialects: Dialect[] }): void {
  const md = createMarkdownIt()
  for (const { rules } of dialects) rules?.(md)
  const reshapers = dialects.flatMap(({ reshape }) => reshape ?? [])

  const reshape = (parent: AnyParent): void => {
    for (const child of parent.children) {
      if ('children' in child && child.type !== 'table' && !holdsText(child)) reshape(child)
    }
    for (const reshaper of reshapers) reshaper(parent)
  }

  this.parser = (text: string, file: VFile): Root => {
    // A plugin may parse text of its own.
    const page = file.data.page ? pageOf(file) : new RenderState({ text, file: '', firstLine: 1 })
    for (const { prepare } of dialects) prepare?.(page)
    file.value = page.source.text
    const env = { page, references: Object.create(null) as Record<string, never> }
    const root = toMdast(md.parse(page.source.text, env), page, md, env)
    if (page.uses.has('pairs')) pairUp(root, page)
    for (const { finish } of dialects) finish?.(root, page)
    reshape(root)
    return root
  }
}
