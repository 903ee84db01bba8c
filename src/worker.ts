import { parentPort, workerData } from 'node:worker_threads'
import type { Task, TaskName } from './threads/threads.js'

const TASKS: Record<TaskName, () => Promise<Task<never, unknown>>> = {
  render: async () => (await import('./build/render-threads.js')).renderTask,
  search: async () => (await import('./search/search-files.js')).searchTask,
}

export async function main(): Promise<void> {
  const { task, input } = workerData as { task: TaskName; input: never }
  const run = await TASKS[task]()
  await run(input, (message) => parentPort?.postMessage(message))
}
