import { createRenderer, type RenderOptions } from '../markdown/render.js'
import type { MarkdownSource, RenderedMarkdown } from '../markdown/rendered.js'
import { runInWorker, type Task, workersFor } from '../threads/threads.js'

interface Work {
  sources: MarkdownSource[]
  settings: Omit<RenderOptions, 'readFile' | 'remarkPlugins'>
  /** Shared by all threads: how many of the sources have been taken. */
  taken: Int32Array
}

type Done = [index: number, rendered: RenderedMarkdown]

/** Renders on as many threads as pay. Each takes the next page that is free, so none waits for another. */
export async function renderAll(
  sources: MarkdownSource[],
  options: RenderOptions,
  onTaken: (count: number) => void,
): Promise<RenderedMarkdown[]> {
  const { readFile, remarkPlugins, ...settings } = options
  const work = { sources, settings, taken: new Int32Array(new SharedArrayBuffer(4)) }
  const results = new Array<RenderedMarkdown | undefined>(sources.length)

  // Plugins are functions, which cannot be sent to a worker.
  const length = remarkPlugins?.length ? 0 : workersFor(sources.reduce((sum, { text }) => sum + text.length, 0))
  const workers = Array.from({ length }, () =>
    runInWorker<Work, Done>('render', work, ([index, rendered]) => (results[index] = rendered)),
  )

  const render = createRenderer({ ...settings, readFile, remarkPlugins })
  for (const [index, source] of take(work)) {
    results[index] = await render(source)
    onTaken(index + 1)
  }
  await Promise.all(workers)

  for (const [index, source] of sources.entries()) results[index] ??= await render(source)
  onTaken(sources.length)
  return results as RenderedMarkdown[]
}

export const renderTask: Task<Work, Done> = async (work, send) => {
  const render = createRenderer({ ...work.settings, readFile: () => undefined })
  for (const [index, source] of take(work)) {
    const rendered = await render(source)
    // Only the main thread has the files, so a page that includes one is left to it.
    if (rendered.includes.length === 0) send([index, rendered])
  }
}

function* take({ sources, taken }: Work): Generator<[number, MarkdownSource]> {
  for (let index = Atomics.add(taken, 0, 1); index < sources.length; index = Atomics.add(taken, 0, 1)) {
    yield [index, sources[index] as MarkdownSource]
  }
}
