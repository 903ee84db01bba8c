import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { installedPath } from '../files/installation.js'

export type TaskName = 'render' | 'search'

/** What a worker runs. Input and messages are plain data. */
export type Task<Input, Message> = (input: Input, send: (message: Message) => void) => void | Promise<void>

// A worker must load and warm up its code before it is of any use, so each needs this much text to pay.
const CHARACTERS_PER_WORKER = 1_500_000
const MAX_THREADS = 6

/** How many workers are worth starting for so much text. `DOCS_ACTION_THREADS` counts the main thread too. */
export function workersFor(characters: number): number {
  const threads = Number(process.env.DOCS_ACTION_THREADS) || Math.min(availableParallelism(), MAX_THREADS)
  return Math.max(0, Math.min(threads - 1, Math.floor(characters / CHARACTERS_PER_WORKER)))
}

/** Never rejects. Callers do whatever a worker left undone themselves, so a fault shows on the main thread. */
export function runInWorker<Input, Message>(
  task: TaskName,
  input: Input,
  receive: (message: Message) => void,
): Promise<void> {
  return new Promise((resolve) => {
    const options = { workerData: { task, input }, execArgv: [], resourceLimits: { maxYoungGenerationSizeMb: 96 } }
    try {
      new Worker(installedPath('worker.js'), options)
        .on('message', receive)
        .on('error', () => resolve())
        .on('exit', () => resolve())
    } catch {
      resolve()
    }
  })
}
