import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { writeDiskFile } from '../files/disk.js'
import type { Bytes } from '../files/file-copy.js'
import { parentPath } from '../files/paths.js'
import { hasIdleWorker, runInWorker, type Task } from '../threads/threads.js'

export type FileToWrite = [path: string, bytes: Bytes]

interface Share {
  folder: string
  files: FileToWrite[]
}

/** Pages come first, and are the larger files. */
const WORKERS_SHARE = 0.4

/** Writes files into an empty folder. A worker helps if one is at hand; starting one would take longer. */
export async function writeFiles(folder: string, files: FileToWrite[]): Promise<void> {
  if (!hasIdleWorker()) return writeShare({ folder, files })
  const isWorkers = ([, bytes]: FileToWrite, index: number): boolean =>
    index < files.length * WORKERS_SHARE && 'buffer' in bytes && bytes.buffer instanceof SharedArrayBuffer
  const share = { folder, files: files.filter(isWorkers) }
  let isWritten = false
  const worker = runInWorker('write', [share], () => (isWritten = true))
  try {
    writeShare({ folder, files: files.filter((file, index) => !isWorkers(file, index)) })
  } finally {
    await worker // also after a fault, or it would write on while the folder is being removed
  }
  if (!isWritten) writeShare(share)
}

export const writeTask: Task<Share, true> = async (shares, send) => {
  for await (const share of shares) writeShare(share)
  send(true)
}

function writeShare({ folder, files }: Share): void {
  const made = new Set<string>()
  for (const [path, bytes] of files) {
    if (!made.has(parentPath(path))) mkdirSync(join(folder, parentPath(path)), { recursive: true })
    made.add(parentPath(path))
    writeDiskFile(join(folder, path), bytes)
  }
}
