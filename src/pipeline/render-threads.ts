import { setImmediate as nextTurn } from 'node:timers/promises'
import { createRenderer, type RenderOptions } from '../markdown/render.js'
import type { MarkdownSource, Part, RenderedMarkdown } from '../markdown/rendered.js'
import { SharedBytes } from '../files/shared-bytes.js'
import { runInWorker, type Task, workersFor } from '../threads/threads.js'

interface Work {
  sources: (Omit<MarkdownSource, 'text'> & { text: Uint8Array })[]
  settings: Omit<RenderOptions, 'readFile' | 'remarkPlugins'>
  /** Shared by all threads: how many of the sources have been taken. */
  taken: Int32Array
}

type Done = [index: number, rendered: RenderedMarkdown]

/** After so many pages of its own, the main thread takes in the workers' results, which would pile up otherwise. */
const PAGES_PER_TURN = 100
/** How much of a page's text a slot usually stands for, at most. */
const LONGEST_GAP = 300

/** Renders on as many threads as pay. Each takes the next page that is free, so none waits for another. */
export async function renderAll(
  sources: MarkdownSource[],
  options: RenderOptions,
  onTaken: (count: number) => void,
): Promise<RenderedMarkdown[]> {
  const taken = new Int32Array(new SharedArrayBuffer(4))
  const results = new Array<RenderedMarkdown | undefined>(sources.length)
  const workers = startWorkers(sources, options, taken, ([index, rendered]) => {
    results[index] = { ...rendered, markdown: asViewsOf((sources[index] as MarkdownSource).text, rendered.markdown) }
  })

  const render = createRenderer(options)
  let count = 0
  for (const [index, source] of take(sources, taken)) {
    results[index] = await render(source)
    onTaken(index + 1)
    if (workers.length > 0 && ++count % PAGES_PER_TURN === 0) await nextTurn()
  }
  await Promise.all(workers)

  for (const [index, source] of sources.entries()) results[index] ??= await render(source)
  onTaken(sources.length)
  return results as RenderedMarkdown[]
}

function startWorkers(
  sources: MarkdownSource[],
  { docsFolder, shortcodes, env, markdown, remarkPlugins }: RenderOptions,
  taken: Int32Array,
  receive: (done: Done) => void,
): Promise<void>[] {
  const length = workersFor(sources.reduce((sum, { text }) => sum + text.length, 0))
  // Plugins are functions, which cannot be sent to a worker.
  if (length === 0 || remarkPlugins?.length) return []
  const bytes = new SharedBytes()
  const shared = sources.map((source) => ({ ...source, text: bytes.of(source.text) }))
  const work: Work = { sources: shared, settings: { docsFolder, shortcodes, env, markdown }, taken }
  return Array.from({ length }, () => runInWorker('render', [work], receive))
}

/** A worker's strings arrive as copies. Most of a Markdown copy is in the page's text, and slices of that take no memory. */
function asViewsOf(text: string, parts: Part[]): Part[] {
  let at = 0
  return parts.map((part) => {
    if (typeof part !== 'string') return part
    const gap = text.slice(at, at + LONGEST_GAP + part.length).indexOf(part)
    return gap < 0 ? part : text.slice(at + gap, (at += gap + part.length))
  })
}

export const renderTask: Task<Work, Done> = async (inputs, send) => {
  for await (const { sources, settings, taken } of inputs) {
    const render = createRenderer({ ...settings, readFile: () => undefined })
    for (const [index, source] of take(sources, taken)) {
      const rendered = await render({ ...source, text: Buffer.from(source.text).toString() })
      // Only the main thread has the files, so a page that includes one is left to it.
      if (rendered.includes.length === 0) send([index, rendered])
    }
  }
}

function* take<Source>(sources: Source[], taken: Int32Array): Generator<[number, Source]> {
  for (let index = Atomics.add(taken, 0, 1); index < sources.length; index = Atomics.add(taken, 0, 1)) {
    yield [index, sources[index] as Source]
  }
}
