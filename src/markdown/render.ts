import { remark } from 'remark'
import remarkHtml from 'remark-html'
import type { PluggableList } from 'unified'
import { UserError } from '../problems/problems.js'
import { autolinks } from './dialects/autolinks.js'
import { footnotes } from './dialects/footnotes.js'
import { taskLists } from './dialects/task-lists.js'
import { MAX_PAGE_SIZE, tooLarge } from './limits.js'
import { Page } from './page.js'
import { markdownItParser } from './parser/parser.js'
import type { MarkdownSource, Part, RenderedMarkdown } from './rendered.js'
import { applyEdits } from './source.js'
import { definitionsFirst, htmlOptions } from './to-html.js'
import { addresses } from './transforms/addresses.js'
import { codeBlocks } from './transforms/code-blocks.js'
import { headings } from './transforms/headings.js'

export interface RenderOptions {
  docsFolder: string
  /** The text of a file of the repository, or undefined if it is missing or may not be read. */
  readFile(path: string): string | undefined
  shortcodes: ReadonlySet<string>
  remarkPlugins?: object[]
}

const dialects = [autolinks, taskLists, footnotes]

export function createRenderer(options: RenderOptions): (source: MarkdownSource) => Promise<RenderedMarkdown> {
  const processor = remark()
    .use(markdownItParser, { dialects })
    .use((options.remarkPlugins ?? []) as PluggableList)
    .use([headings, addresses, codeBlocks, definitionsFirst])
    .use(remarkHtml, htmlOptions)
  return async ({ file, text, firstLine }) => {
    const page = new Page(file, text, firstLine)
    let html = ''
    try {
      if (text.length > MAX_PAGE_SIZE) throw tooLarge({ file })
      html = String(await processor.process({ value: page.source.text, data: { page } }))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      page.problems.add(error.problem)
    }
    return {
      html: page.slots.split(html),
      markdown: page.slots.split(applyEdits(page.source.text, page.twinEdits)),
      headings: page.headings,
      ids: [...page.ids],
      includes: [...page.includes],
      hasDiagram: page.hasDiagram,
      problems: page.problems.list(),
    }
  }
}

export function renderInline({ file, text, firstLine }: MarkdownSource): Part[] {
  const page = new Page(file, text, firstLine)
  const processor = remark()
    .use(markdownItParser, { dialects })
    .use([addresses, definitionsFirst])
    .use(remarkHtml, htmlOptions)
  const html = String(processor.processSync({ value: page.source.text, data: { page } })).trim()
  return page.slots.split(html.lastIndexOf('<p>') === 0 && html.endsWith('</p>') ? html.slice(3, -4) : html)
}
