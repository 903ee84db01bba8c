import { runInWorker, type Task } from '../threads/threads.js'
import { IndexBuilder } from './index-builder.js'
import type { IndexSettings, SearchPage, SearchPages } from './search-page.js'

interface Batch {
  pages: SearchPage[]
  /** Of the whole site. */
  pageCount: number
  /** They come with the last batch. */
  settings?: IndexSettings
}

type IndexFiles = Map<string, Uint8Array>

const BATCH_SIZE = 20

/** The worker indexes the first pages while the rest are being read. Undefined if it failed. */
export async function indexInWorker(pages: SearchPages, settings: IndexSettings): Promise<IndexFiles | undefined> {
  let made: IndexFiles | undefined
  await runInWorker('search', inBatches(pages, settings), (files: IndexFiles) => (made = files))
  return made
}

export const searchTask: Task<Batch, IndexFiles> = async (batches, send) => {
  let builder: IndexBuilder | undefined
  for await (const { pages, pageCount, settings } of batches) {
    builder ??= new IndexBuilder(pageCount)
    for (const page of pages) builder.add(page)
    if (settings) send(builder.files(settings))
  }
}

function* inBatches(all: SearchPages, settings: IndexSettings): Generator<Batch> {
  const pages: SearchPage[] = []
  for (const page of all) if (pages.push(page) === BATCH_SIZE) yield { pages: pages.splice(0), pageCount: all.length }
  yield { pages, pageCount: all.length, settings }
}
