import { runInWorker, type Task } from '../threads/threads.js'
import { IndexBuilder } from './index-builder.js'
import type { IndexSettings, SearchPage } from './search-page.js'

interface Batch {
  pages: SearchPage[]
  /** They come with the last batch. */
  settings?: IndexSettings
}

type IndexFiles = Map<string, Uint8Array>

const BATCH_SIZE = 20

/** The worker indexes the first pages while the rest are being read. Undefined if it failed. */
export async function indexInWorker(
  pages: Iterable<SearchPage>,
  settings: IndexSettings,
): Promise<IndexFiles | undefined> {
  let made: IndexFiles | undefined
  await runInWorker('search', inBatches(pages, settings), (files: IndexFiles) => (made = files))
  return made
}

export const searchTask: Task<Batch, IndexFiles> = async (batches, send) => {
  const builder = new IndexBuilder()
  for await (const { pages, settings } of batches) {
    for (const page of pages) builder.add(page)
    if (settings) send(builder.files(settings))
  }
}

function* inBatches(all: Iterable<SearchPage>, settings: IndexSettings): Generator<Batch> {
  const pages: SearchPage[] = []
  for (const page of all) if (pages.push(page) === BATCH_SIZE) yield { pages: pages.splice(0) }
  yield { pages, settings }
}
