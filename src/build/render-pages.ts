import type { PageFile } from '../content/page.js'
import { isPrivate } from '../files/private.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { createRenderer } from '../markdown/render.js'
import type { MarkdownSource, RenderedMarkdown } from '../markdown/rendered.js'
import type { Problems } from '../problems/problems.js'
import type { CompileOptions } from './site.js'

export interface RenderJob {
  tree: FileTree
  docsFolder: string
  shortcodes: ReadonlySet<string>
  options: CompileOptions
  problems: Problems
}

interface Rendering {
  source: MarkdownSource
  shortcodes: string
  /** The text of each file in `rendered.includes`, as it was then. */
  included: (string | undefined)[]
  rendered: RenderedMarkdown
}

// A file may have a few forms in one run: at the base of a diff, or with other includes on another domain.
const KEPT_PER_FILE = 3

/** Renders each page's Markdown, or takes it from the cache if nothing that went into it has changed. */
export async function renderPages(files: PageFile[], job: RenderJob): Promise<Map<string, RenderedMarkdown>> {
  const { tree, docsFolder, shortcodes, options, problems } = job
  const readFile = (path: string): string | undefined =>
    tree.kind(path) === 'file' && !isPrivate(tree, path) ? readText(tree, path, problems) : undefined
  const readIncludes = ({ includes }: RenderedMarkdown): Rendering['included'] =>
    includes.map((path) => problems.attempt(() => readFile(path)))
  const render = createRenderer({ docsFolder, readFile, shortcodes, remarkPlugins: options.remarkPlugins })
  const names = [...shortcodes].join(' ')

  async function renderOnce(source: MarkdownSource): Promise<RenderedMarkdown> {
    const key = `page:${source.file}`
    const earlier = (options.cache?.get(key) ?? []) as Rendering[]
    const same = earlier.find(
      (old) =>
        old.source.text === source.text &&
        old.source.firstLine === source.firstLine &&
        old.shortcodes === names &&
        readIncludes(old.rendered).every((text, at) => text === old.included[at]),
    )
    if (same) return same.rendered

    const rendered = await render(source)
    const rendering = { source, shortcodes: names, included: readIncludes(rendered), rendered }
    options.cache?.set(key, [rendering, ...earlier].slice(0, KEPT_PER_FILE))
    return rendered
  }

  const results = new Map<string, RenderedMarkdown>()
  for (const { file, realFile, body, bodyLine } of files) {
    const rendered = await renderOnce({ text: body, file: realFile, firstLine: bodyLine })
    for (const problem of rendered.problems) problems.add(problem)
    results.set(file, rendered)
    options.onProgress?.({ done: results.size, total: files.length })
  }
  return results
}
