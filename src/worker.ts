import { on } from 'node:events'
import { type MessagePort, parentPort, workerData } from 'node:worker_threads'
import { enableCompileCache, saveCompileCache } from './threads/compile-cache.js'
import { END, type Task, type TaskName, type WorkerStart } from './threads/threads.js'

const TASKS: Record<TaskName, () => Promise<Task<never, unknown>>> = {
  render: async () => (await import('./pipeline/render-threads.js')).renderTask,
  search: async () => (await import('./search/index-thread.js')).searchTask,
  write: async () => (await import('./outputs/write-files.js')).writeTask,
}

/** Runs one task after another, until the main thread ends it. */
export async function main(): Promise<void> {
  const port = parentPort as MessagePort
  const messages = on(port, 'message')
  const next = async (): Promise<unknown> => ((await messages.next()).value as unknown[])[0]
  async function* inputs(): AsyncGenerator<never> {
    for (let input = await next(); input !== END; input = await next()) yield input as never
  }

  const { firstTask, cachesCode } = workerData as WorkerStart
  if (cachesCode) enableCompileCache()
  await TASKS[firstTask]() // it may have been started ahead of its first task
  for (;;) {
    const run = await TASKS[(await next()) as TaskName]()
    await run(inputs(), (message) => port.postMessage(message))
    saveCompileCache() // a worker is ended without notice
    port.postMessage(END)
  }
}
