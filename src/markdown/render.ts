import { remark } from 'remark'
import remarkHtml from 'remark-html'
import type { PluggableList } from 'unified'
import { VFile } from 'vfile'
import { UserError } from '../problems/problems.js'
import { abbreviations } from './dialects/abbreviations.js'
import { admonitions } from './dialects/admonitions.js'
import { annotationMarkers, annotations } from './dialects/annotations.js'
import { attributeLists } from './dialects/attribute-lists.js'
import { autolinks } from './dialects/autolinks.js'
import { alerts } from './dialects/callouts.js'
import { cjkEmphasis } from './dialects/cjk-emphasis.js'
import { containers } from './dialects/containers.js'
import { crossReferences } from './dialects/cross-references.js'
import { definitionLists } from './dialects/definition-lists.js'
import { footnotes } from './dialects/footnotes.js'
import { gitbook } from './dialects/gitbook.js'
import { icons } from './dialects/icons.js'
import { indentedMarkup } from './dialects/indented-markup.js'
import { keysAndMarks } from './dialects/keys-and-marks.js'
import { liquid } from './dialects/liquid.js'
import { math } from './dialects/math.js'
import { optionalDialects } from './dialects/optional.js'
import { prerenderedBlocks } from './dialects/prerendered.js'
import { safeHtml } from './dialects/safe-html.js'
import { singleTilde } from './dialects/single-tilde.js'
import { captions } from './dialects/slash-blocks.js'
import { tabs } from './dialects/tabs.js'
import { taskLists } from './dialects/task-lists.js'
import { tocMarkers } from './dialects/toc.js'
import { wikiLinks } from './dialects/wiki-links.js'
import { includes } from './includes/includes.js'
import { MAX_PAGE_SIZE, tooLarge } from './limits.js'
import { NO_CONTEXT, RenderState, type RenderContext } from './render-state.js'
import { markdownItParser } from './parser/parser.js'
import type { MarkdownSource, Part, RenderedMarkdown } from './rendered.js'
import { unmaskMarkdownCopy } from './shortcodes/masks.js'
import { shortcodes } from './shortcodes/shortcodes.js'
import { editedPieces } from './source.js'
import { scripts } from './tags/scripts.js'
import { tags } from './tags/tags.js'
import { definitionsFirst, htmlOptions } from './to-html.js'
import { urls } from './transforms/urls.js'
import { codeBlocks } from './transforms/code-blocks.js'
import { contents } from './transforms/contents.js'
import { direction } from './transforms/direction.js'
import { emoji } from './transforms/emoji.js'
import { unusedFootnotes } from './transforms/footnotes.js'
import { formulas } from './transforms/formulas.js'
import { headings } from './transforms/headings.js'
import { inlineCode } from './transforms/inline-code.js'
import { media } from './transforms/media.js'
import { strayDivs } from './transforms/stray-divs.js'
import { tabIds } from './transforms/tab-ids.js'
import { runPlugins } from './user-plugins.js'
import { variableCalls } from './variables/calls.js'
import { fillHtml } from './variables/in-html.js'
import { fillResult } from './variables/in-result.js'
import { variableValues } from './variables/in-tree.js'
import { fillMarkdownCopy } from './variables/in-copy.js'

export interface RenderOptions extends RenderContext {
  /** They run after parsing, and before ids, slots and highlighting. */
  remarkPlugins?: object[]
}

/** All that we read beyond CommonMark, tables and strikethrough. */
function createParser(options?: RenderContext['markdown']): ReturnType<typeof remark> {
  const dialects = [
    gitbook, // respells its includes
    includes, // first: the rest applies to included text too
    variableCalls,
    autolinks,
    taskLists,
    footnotes,
    singleTilde,
    cjkEmphasis,
    alerts,
    admonitions,
    containers,
    definitionLists,
    attributeLists,
    math,
    keysAndMarks,
    wikiLinks,
    ...(options?.crossReferences ? [crossReferences] : []),
    liquid,
    tocMarkers,
    scripts, // after attribute lists, which claim some braces
    tags,
    indentedMarkup,
    shortcodes, // after tags, whose blocks of HTML it cuts
    ...optionalDialects(options), // after the dialects whose rules they wrap
    icons,
    annotations,
    captions,
    prerenderedBlocks,
    abbreviations,
    tabs,
  ]
  const processor = remark()
  processor.use(markdownItParser, { dialects })
  return processor
}

/** For text that is data, such as an OpenAPI description's. */
function createCommonMarkParser(): ReturnType<typeof remark> {
  const processor = remark()
  processor.use(markdownItParser, { dialects: [autolinks, cjkEmphasis, alerts, safeHtml, prerenderedBlocks, tabs] })
  return processor
}

export function createRenderer(options: RenderOptions): (source: MarkdownSource) => Promise<RenderedMarkdown> {
  const parser = createParser(options.markdown)
  let commonMarkParser: typeof parser | undefined
  const plugins = options.remarkPlugins?.length ? parser().use(options.remarkPlugins as PluggableList) : undefined
  const writer = remark()
    .use([emoji, strayDivs])
    .use(variableValues) // after the last transform that finds markup in text
    .use(headings) // reads text: after emoji, and before math becomes markup
    .use([tabIds, media, direction])
    .use(urls) // before the transforms that write HTML of our own
    .use([contents, unusedFootnotes, formulas, codeBlocks, annotationMarkers, inlineCode])
    .use(definitionsFirst)
    .use(remarkHtml, htmlOptions)

  return async (source) => {
    const page = new RenderState(source, options)
    let html = ''
    try {
      if (source.text.length > MAX_PAGE_SIZE) throw tooLarge({ file: source.file })
      const file = fileOf(page)
      const parsed = (source.isCommonMark ? (commonMarkParser ??= createCommonMarkParser()) : parser).parse(file)
      const tree = plugins ? await runPlugins(plugins, parsed, file) : parsed
      html = writer.stringify(await writer.run(tree, file), file)
    } catch (error) {
      const failure =
        error instanceof UserError ? error : new UserError(`the page cannot be rendered: ${String(error)}`)
      page.problems.add({ ...failure.problem, file: failure.problem.file ?? source.file })
    }
    return fillResult(resultOf(page, html), page)
  }
}

/** Renders a line of Markdown from the config, without a paragraph around it. */
export function renderInline(source: MarkdownSource, env?: RenderContext['env']): RenderedMarkdown {
  const page = new RenderState(source, { ...NO_CONTEXT, env })
  const processor = createParser().use([variableValues, urls, definitionsFirst]).use(remarkHtml, htmlOptions)
  const html = String(processor.processSync(fileOf(page))).trim()
  const bare = html.lastIndexOf('<p>') === 0 && html.endsWith('</p>') ? html.slice(3, -4) : html
  return fillResult(resultOf(page, bare), page)
}

function fileOf(page: RenderState): VFile {
  return new VFile({ value: page.source.text, path: page.file || undefined, data: { page } })
}

function resultOf(page: RenderState, html: string): RenderedMarkdown {
  const { slots } = page
  const footnotesLabel = 'id="footnote-label">Footnotes<'
  const translatable = page.ids.has('footnote-label')
    ? html.replace(footnotesLabel, footnotesLabel.replace('Footnotes', slots.phrase('Footnotes')))
    : html
  return {
    html: slots.split(fillHtml(translatable, page)),
    markdown: markdownCopyOf(page),
    headings: page.headings,
    ids: [...page.ids],
    includes: [...page.includes],
    hasDiagram: page.hasDiagram,
    problems: page.problems.list(),
  }
}

function markdownCopyOf(page: RenderState): Part[] {
  const { slots, source, copyEdits, masks, variables } = page
  const pieces = editedPieces(source.text, copyEdits)
  // Left apart, the pieces are views of the source and take no memory of their own.
  if (masks.length + variables.length === 0) return pieces.flatMap((piece) => slots.split(piece))
  return slots.split(fillMarkdownCopy(unmaskMarkdownCopy(pieces.join(''), page), page))
}
