import { isDeepStrictEqual } from 'node:util'
import type { Config } from '../config/config.js'
import type { MarkdownOptions } from '../config/markdown-options.js'
import type { PageFile } from '../content/page.js'
import { isPrivate } from '../files/private.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { unlessUnfetched } from '../files/unfetched.js'
import type { MarkdownSource, RenderedMarkdown } from '../markdown/rendered.js'
import type { Problems } from '../problems/problems.js'
import type { BuildCache, Rendering } from './cache.js'
import { renderAll } from './render-threads.js'
import type { CompileOptions } from './site.js'

export interface RenderJob {
  tree: FileTree
  config: Config
  markdown: MarkdownOptions
  shortcodes: ReadonlySet<string>
  cache: BuildCache
  options: CompileOptions
  problems: Problems
}

// A file may have a few forms in one run: at the base of a diff, or with other includes on another domain.
const KEPT_PER_FILE = 3

/** Renders each page's Markdown, or takes it from the cache if nothing that went into it has changed. */
export async function renderPages(files: PageFile[], job: RenderJob): Promise<Map<string, RenderedMarkdown>> {
  const { tree, config, markdown, shortcodes, options, cache, problems } = job
  const env = config.variables.readable(options.getEnv && files.map(({ body }) => body))
  // Each is read once, so that the cache holds the very text that was rendered.
  const included = new Map<string, string | undefined>()
  function readFile(path: string): string | undefined {
    if (!included.has(path) && tree.kind(path) === 'file' && !isPrivate(tree, path))
      included.set(
        path,
        unlessUnfetched(() => readText(tree, path, problems)),
      )
    return included.get(path)
  }
  const readIncludes = ({ includes }: RenderedMarkdown): Rendering['included'] =>
    includes.map((path) => problems.attempt(() => readFile(path)))
  const syntax = JSON.stringify([[...shortcodes], markdown])
  const values = JSON.stringify(env)
  const earlierOf = (source: MarkdownSource): Rendering[] => cache.renderings.get(keyOf(source)) ?? []
  const cached = (source: MarkdownSource): RenderedMarkdown | undefined =>
    earlierOf(source).find(
      (old) =>
        old.source.text === source.text &&
        old.source.firstLine === source.firstLine &&
        old.syntax === syntax &&
        isDeepStrictEqual(old.source.origins, source.origins) &&
        (!old.rendered.readsEnv || old.values === values) &&
        readIncludes(old.rendered).every((text, at) => text === old.included[at]),
    )?.rendered

  const pages = files.map(({ file, realFile, body, bodyLine, origins, isCommonMark }) => {
    const source = {
      text: body,
      file: realFile,
      shownAt: file === realFile ? undefined : file,
      firstLine: bodyLine,
      origins,
      isCommonMark,
    }
    return { file, source, rendered: cached(source) }
  })
  const missing = pages.filter(({ rendered }) => !rendered)
  const fresh = await renderAll(
    missing.map(({ source }) => source),
    {
      docsFolder: config.folder,
      readFile,
      shortcodes,
      env,
      markdown,
      remarkPlugins: options.remarkPlugins,
    },
    (done) => options.onProgress?.({ done, total: missing.length }),
  )
  for (const [index, page] of missing.entries()) {
    const rendered = (page.rendered = fresh[index] as RenderedMarkdown)
    if (rendered.problems.some(({ severity }) => severity === 'error')) continue // its cause may pass
    const rendering = { source: page.source, syntax, values, included: readIncludes(rendered), rendered }
    cache.renderings.set(keyOf(page.source), [rendering, ...earlierOf(page.source)].slice(0, KEPT_PER_FILE))
  }

  for (const problem of pages.flatMap(({ rendered }) => rendered?.problems ?? [])) problems.add(problem)
  return new Map(pages.map(({ file, rendered }) => [file, rendered as RenderedMarkdown]))
}

function keyOf({ file, shownAt = '' }: MarkdownSource): string {
  return `${file}\0${shownAt}`
}
