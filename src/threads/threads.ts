import { availableParallelism } from 'node:os'
import { Worker } from 'node:worker_threads'
import { installedPath } from '../files/installation.js'
import { hasCompileCache } from './compile-cache.js'

export type TaskName = 'render' | 'search' | 'write'

export interface WorkerStart {
  firstTask: TaskName
  cachesCode: boolean
}

/** What a worker runs. Inputs and messages are plain data. */
export type Task<Input, Message> = (inputs: AsyncIterable<Input>, send: (message: Message) => void) => Promise<void>

/** A worker is sent a task's name, its inputs and then this. It answers with the task's messages and then this. */
export const END = null

// A worker must load and warm up its code before it is of any use, so each needs this much text to pay.
const CHARACTERS_PER_WORKER = 1_500_000
const MAX_THREADS = 6
const IDLE_MILLISECONDS = 500

/** The last worker to finish waits a moment for the build's next task, which then need not wait for a new thread. */
let idle: { worker: Worker; timer: NodeJS.Timeout } | undefined

/** How many workers are worth starting for so much text. `DOCS_ACTION_THREADS` counts the main thread too. */
export function workersFor(characters: number): number {
  const threads = Number(process.env.DOCS_ACTION_THREADS) || Math.min(availableParallelism(), MAX_THREADS)
  return Math.max(0, Math.min(threads - 1, Math.floor(characters / CHARACTERS_PER_WORKER)))
}

/** Has a worker load a task's code while the main thread is still preparing its inputs. */
export function prepareWorker(task: TaskName): void {
  if (idle || workersFor(Infinity) === 0) return
  try {
    keepIdle(startWorker(task))
  } catch {
    // The task will be done without it.
  }
}

export function hasIdleWorker(): boolean {
  return idle !== undefined
}

/** Never rejects. Callers do whatever a worker left undone themselves, so a fault shows on the main thread. */
export async function runInWorker<Input, Message>(
  task: TaskName,
  inputs: Iterable<Input>,
  receive: (message: Message) => void,
): Promise<void> {
  let worker: Worker | undefined
  try {
    worker = takeIdle() ?? startWorker(task)
    worker.postMessage(task)
    for (const input of inputs) worker.postMessage(input)
    worker.postMessage(END)
    await relay(worker, receive)
    keepIdle(worker)
  } catch {
    await worker?.terminate()
  }
}

function startWorker(firstTask: TaskName): Worker {
  const workerData: WorkerStart = { firstTask, cachesCode: hasCompileCache() }
  const worker = new Worker(installedPath('worker.js'), { execArgv: [], workerData })
  // One that dies while idle would never answer.
  return worker.on('error', () => {}).on('exit', () => void (idle?.worker === worker && takeIdle()))
}

/** Passes on a task's messages until its end. Rejects if the worker dies first. */
function relay<Message>(worker: Worker, receive: (message: Message) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    worker.on('exit', reject).on('message', (message: Message | typeof END) => {
      if (message !== END) return receive(message)
      worker.off('exit', reject).removeAllListeners('message')
      resolve()
    })
  })
}

function keepIdle(worker: Worker): void {
  const dismiss = (): void => void takeIdle()?.terminate()
  dismiss()
  worker.unref()
  idle = { worker, timer: setTimeout(dismiss, IDLE_MILLISECONDS).unref() }
}

function takeIdle(): Worker | undefined {
  const { worker, timer } = idle ?? {}
  idle = undefined
  clearTimeout(timer)
  worker?.ref()
  return worker
}
