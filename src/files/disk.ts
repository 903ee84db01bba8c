import { closeSync, openSync, readSync, statSync, writeFileSync } from 'node:fs'
import { type Bytes, FileCopy, piecesOf } from './file-copy.js'

/** Fills `room` from an offset of a file, and returns the part of it that was filled. */
export function readDiskPart(path: string, start: number, room: Buffer): Buffer {
  return withOpenFile(path, 'r', (file) => room.subarray(0, readSync(file, room, 0, room.length, start)))
}

export function writeDiskFile(path: string, bytes: Bytes): void {
  if (!(bytes instanceof FileCopy)) return writeFileSync(path, bytes)
  withOpenFile(path, 'w', (file) => {
    for (const piece of bytes.pieces()) writeFileSync(file, piece)
  })
}

export function diskFileHolds(path: string, bytes: Bytes): boolean {
  if (statSync(path).size !== bytes.length) return false
  let [room, start] = [Buffer.alloc(0), 0]
  for (const piece of piecesOf(bytes)) {
    if (room.length < piece.length) room = Buffer.allocUnsafe(piece.length)
    if (!readDiskPart(path, start, room.subarray(0, piece.length)).equals(piece)) return false
    start += piece.length
  }
  return true
}

function withOpenFile<Result>(path: string, flags: string, use: (file: number) => Result): Result {
  const file = openSync(path, flags)
  try {
    return use(file)
  } finally {
    closeSync(file)
  }
}
