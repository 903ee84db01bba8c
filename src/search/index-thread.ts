import { runInWorker, type Task } from '../threads/threads.js'
import { IndexBuilder, type SearchPage } from './index-builder.js'

interface Batch {
  pages: SearchPage[]
  language: string
}

type IndexFiles = Map<string, Uint8Array>

const BATCH_SIZE = 20

/** The worker indexes the first pages while the rest are being read. Undefined if it failed. */
export async function indexInWorker(pages: Iterable<SearchPage>, language: string): Promise<IndexFiles | undefined> {
  let made: IndexFiles | undefined
  await runInWorker('search', inBatches(pages, language), (files: IndexFiles) => (made = files))
  return made
}

export const searchTask: Task<Batch, IndexFiles> = async (batches, send) => {
  const builder = new IndexBuilder()
  let language = ''
  for await (const batch of batches) {
    for (const page of batch.pages) builder.add(page)
    language = batch.language
  }
  send(builder.files(language))
}

function* inBatches(all: Iterable<SearchPage>, language: string): Generator<Batch> {
  const pages: SearchPage[] = []
  for (const page of all) if (pages.push(page) === BATCH_SIZE) yield { pages: pages.splice(0), language }
  yield { pages, language }
}
