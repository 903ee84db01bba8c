import type { Node } from 'mdast'
import type { VFile } from 'vfile'
import type { MarkdownOptions } from '../config/markdown-options.js'
import type { PublicVariables } from '../env/readable.js'
import { Problems } from '../problems/problems.js'
import type { Heading, MarkdownSource, Origin } from './rendered.js'
import type { Mask } from './shortcodes/mask.js'
import { Slots } from './slots.js'
import { type Edit, SourceText } from './source.js'
import type { VariableCall } from './variables/call.js'

/** What a page may reach. Paths are those of the repository. */
export interface RenderContext {
  docsFolder: string
  /** The text of a file, or undefined if it is missing or may not be read. */
  readFile: (path: string) => string | undefined
  shortcodes: ReadonlySet<string>
  env?: PublicVariables
  markdown?: MarkdownOptions
}

export const NO_CONTEXT: RenderContext = { docsFolder: '', readFile: () => undefined, shortcodes: new Set() }

/** One page on its way to HTML: what the parser and the transforms share, and what they find. */
export class RenderState {
  readonly file: string
  readonly shownAt: string | undefined
  source: SourceText
  readonly problems = new Problems()
  readonly slots = new Slots()
  /** These make the page's Markdown copy of its source. */
  readonly copyEdits: Edit[] = []
  readonly headings: Heading[] = []
  readonly ids = new Set<string>()
  readonly includes = new Set<string>()
  hasDiagram = false

  /** The passes over the tree that the parser found work for. */
  readonly uses = new Set<'pairs' | 'attributes' | 'blockTags' | 'icons'>()
  /** What each definition is referred to as, by its key. */
  readonly references = new Map<string, 'link' | 'image'>()
  readonly masks: Mask[] = []
  readonly variables: VariableCall[] = []
  readonly abbreviations = new Map<string, string>()
  /** The path behind each name that MDX imports. */
  readonly imports = new Map<string, string>()
  /** Components and expressions, each of which gets one warning. */
  readonly notRun: { node: Node; what: string }[] = []

  constructor(
    source: MarkdownSource,
    readonly options = NO_CONTEXT,
  ) {
    this.file = source.file
    this.shownAt = source.shownAt
    this.source = SourceText.of(source)
  }

  /** Where a node starts, or so many lines into it. One that a plugin made lies at the top of the page. */
  originOf(node: Node, lines = 0): Origin {
    return this.source.origin(node.position ? node.position.start.line - 1 + lines : 0)
  }

  /** Whether a line of the source comes from an MDX file. */
  isMdx(line: number): boolean {
    return this.options.markdown?.isMdx === true || /\.mdx$/i.test(this.source.origin(line).file)
  }
}

/** The page that remark is working on. */
export function pageOf(file: VFile): RenderState {
  return file.data.page as RenderState
}
