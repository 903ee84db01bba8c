import type { Node } from 'mdast'
import type { VFile } from 'vfile'
import { Problems } from '../problems/problems.js'
import type { Heading, Origin } from './rendered.js'
import { Slots } from './slots.js'
import { type Edit, Source } from './source.js'

/** One page on its way to HTML: what the parser and the transforms share, and what they find. */
export class Page {
  source: Source
  readonly problems = new Problems()
  readonly slots = new Slots()
  /** These make the page's Markdown twin of its source. */
  readonly twinEdits: Edit[] = []
  readonly headings: Heading[] = []
  readonly ids = new Set<string>()
  readonly includes = new Set<string>()
  hasDiagram = false

  constructor(
    readonly file: string,
    text: string,
    firstLine: number,
  ) {
    this.source = Source.of({ file, text, firstLine })
  }

  /** Where a node starts, or so many lines into it. One that a plugin made lies at the top of the page. */
  originOf(node: Node, lines = 0): Origin {
    return this.source.origin(node.position ? node.position.start.line - 1 + lines : 0)
  }
}

/** The page that remark is working on. */
export function pageOf(file: VFile): Page {
  return file.data.page as Page
}
