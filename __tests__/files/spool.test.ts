import { mkdtempSync, readdirSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { FileCopy, PIECE_BYTES, piecesOf, readWhole } from '../../src/files/file-copy.js'
import { Spool } from '../../src/files/spool.js'

const TEXTS = ['in memory', 'größer', '', '日本語'.repeat(PIECE_BYTES / 4), 'last']
const spoolAll = (spool) => TEXTS.map((text) => spool.of(text))
const textOf = (bytes) => Buffer.from(readWhole(bytes)).toString()

let folder
function useTemporaryFolder(path) {
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, path)
}
beforeEach(() => useTemporaryFolder((folder = mkdtempSync(join(tmpdir(), 'spool-')))))
afterEach(() => {
  vi.unstubAllEnvs()
  rmSync(folder, { recursive: true })
})

test('texts past the room in memory come back whole and in pieces, and leave no file behind', () => {
  const kept = spoolAll(new Spool(5))
  expect(kept.map((bytes) => bytes instanceof FileCopy)).toEqual([false, true, false, true, true])
  expect(kept.map(textOf)).toEqual(TEXTS)
  const inPieces = (bytes) => Buffer.concat(Array.from(piecesOf(bytes), (piece) => Buffer.from(piece))).toString()
  expect(kept.map(inPieces)).toEqual(TEXTS)
  expect(readdirSync(folder)).toEqual([])
})

test('without a temporary folder, all texts stay in memory', () => {
  useTemporaryFolder(join(folder, 'missing'))
  const kept = spoolAll(new Spool(5))
  expect(kept.filter((bytes) => bytes instanceof FileCopy)).toEqual([])
  expect(kept.map(textOf)).toEqual(TEXTS)
})

test('where an overflow is expected, no text stays in memory', () => {
  const spool = new Spool()
  spool.expectOverflow()
  const kept = spool.of('first')
  expect([kept instanceof FileCopy, textOf(kept)]).toEqual([true, 'first'])
})
