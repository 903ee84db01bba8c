import { gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { ArchiveTooLarge, readSiteArchive } from '../../src/files/archive.js'
import { UserError } from '../../src/problems/problems.js'
import { makeTar, makeZip } from '../support/archives.js'
import { makeRepo } from '../support/repo.js'

const LONG = `${'folder/'.repeat(40)}日本語.html`
const SITE = makeTar([
  { path: './', type: 'Directory' },
  { path: './index.html', content: 'home' },
  { path: './.well-known/empty' },
  { path: `./${LONG}`, content: 'x'.repeat(70_000) },
])

const read = (bytes, maxBytes = 1e6) => readSiteArchive(makeRepo({ site: bytes }).path('site'), maxBytes)

test.each([
  ['an artifact', makeZip(SITE)],
  ['a tar', SITE],
  ['a tar.gz', gzipSync(SITE)],
])('opens %s', async (_, bytes) => {
  const files = [...(await read(bytes))].map(([path, content]) => [path, Buffer.from(content).toString()])
  expect(files).toEqual([
    ['index.html', 'home'],
    ['.well-known/empty', ''],
    [LONG, 'x'.repeat(70_000)],
  ])
})

test.each([
  ['is a link', [{ path: 'a', type: 'SymbolicLink', linkpath: 'b' }]],
  ['is a link', [{ path: 'b' }, { path: 'a', type: 'Link', linkpath: 'b' }]],
  ['special file', [{ path: 'a', type: 'FIFO' }]],
  ['special file', [{ path: 'a', type: 'SparseFile' }]],
  ['".."', [{ path: './a/../../index.html' }]],
  ['".."', [{ path: '..\\index.html' }]],
  ['".."', [{ path: `${'a/'.repeat(200)}${'../'.repeat(201)}b` }]],
  ['".."', [{ path: '../a/', type: 'Directory' }]],
  ['absolute', [{ path: '/index.html' }]],
  ['absolute', [{ path: 'C:\\index.html' }]],
  ['control character', [{ path: 'a\tb' }]],
  ['too long', [{ path: 'a'.repeat(256) }]],
  ['another entry', [{ path: 'a' }, { path: './a' }]],
  ['another entry', [{ path: '.' }]],
  ['both a file and a folder', [{ path: 'a/b/c' }, { path: 'a' }]],
])('refuses an entry: %s', async (reason, entries) => {
  const error = await read(makeZip(makeTar(entries))).catch((error) => error)
  expect(error).toBeInstanceOf(UserError)
  expect(error.message).toContain(reason)
})

const BOMB = makeTar([{ path: 'zeros', content: Buffer.alloc(2e6) }])

test.each([
  ['a tar', BOMB],
  ['a zip', makeZip(BOMB)],
  ['a tar.gz', gzipSync(BOMB)],
])('refuses %s that unpacks past the limit', async (_, bytes) => {
  await expect(read(bytes)).rejects.toEqual(new ArchiveTooLarge(1e6))
})

test.each([
  ['a zip that understates its size', makeZip(BOMB, { size: 2048 })],
  ['a zip with a wrong checksum', makeZip(SITE, { checksum: 1 })],
  ['a tar compressed twice', makeZip(gzipSync(BOMB))],
  ['a zip of something else', makeZip(SITE, { name: 'index.html' })],
  ['a tar cut inside a file', SITE.subarray(0, 9000)],
  ['a tar cut between files', SITE.subarray(0, 1536)],
  ['a cut zip', makeZip(SITE).subarray(0, 200)],
  ['text', 'not an archive '.repeat(100)],
  ['an empty file', ''],
  ['a missing file', null],
])('refuses %s', async (_, bytes) => {
  await expect(read(bytes)).rejects.toBeInstanceOf(UserError)
})

test('a damaged artifact is refused or read as it was', async () => {
  const zip = makeZip(SITE)
  const intact = [...(await read(zip))].join()
  await fc.assert(
    fc.asyncProperty(fc.nat(zip.length - 1), fc.integer({ min: 1, max: 255 }), async (at, flipped) => {
      const damaged = Buffer.from(zip)
      damaged[at] ^= flipped
      await read(damaged).then(
        (files) => expect([...files].join()).toBe(intact),
        (error) => expect(error).toBeInstanceOf(UserError),
      )
    }),
  )
})
