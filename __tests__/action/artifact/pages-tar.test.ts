import { execFileSync } from 'node:child_process'
import { createHash, randomBytes } from 'node:crypto'
import { chmodSync } from 'node:fs'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { listOutputFiles } from '../../../src/action/artifact/output-files.js'
import { PagesTar } from '../../../src/action/artifact/pages-tar.js'
import { readSiteArchive } from '../../../src/files/archive.js'
import { makeRepo } from '../../support/repo.js'

test("the system's tar finds ./ entries that everyone can read", () => {
  const long = `${'folder/'.repeat(20)}${'n'.repeat(120)}`
  const repo = makeRepo({ 'out/a/private.html': 'text', [`out/${long}`]: '' })
  chmodSync(repo.path('out/a/private.html'), 0o600)
  chmodSync(repo.path('out/a'), 0o700)
  const tar = new PagesTar(repo.root).addFiles(listOutputFiles(repo.path('out'), 1e6)).finish()

  const lines = execFileSync('tar', ['-tvf', tar], { encoding: 'utf8' }).trim().split('\n')
  const entries = lines.map((line) => line.replace(/ .* /, ' '))
  expect(entries.slice(0, 3)).toEqual(['drwxr-xr-x ./', 'drwxr-xr-x ./a/', '-rw-r--r-- ./a/private.html'])
  expect(entries.at(-1)).toBe(`-rw-r--r-- ./${long}`)
})

test('any file comes back as it was added', async () => {
  const { root } = makeRepo()
  const name = fc.string({ unit: fc.constantFrom(...'ab =é日😀'), minLength: 1, maxLength: 60, size: 'max' })
  await fc.assert(
    fc.asyncProperty(
      fc.array(name, { minLength: 1, maxLength: 4 }),
      fc.uint8Array({ maxLength: 1100, size: 'max' }),
      async (names, bytes) => {
        const tar = new PagesTar(root)
        tar.add(names.join('/'), bytes)
        const files = await readSiteArchive(tar.finish(), 1e6)
        expect([...files.keys()]).toEqual([names.join('/')])
        expect(Buffer.compare(files.get(names.join('/')), bytes)).toBe(0)
      },
    ),
  )
})

test('a file that is copied in pieces comes back whole, and has its hash', async () => {
  const film = randomBytes(2_500_000)
  const repo = makeRepo({ 'out/film.mp4': film })
  const tar = new PagesTar(repo.root).addFiles(listOutputFiles(repo.path('out'), 1e7))
  expect(film.equals((await readSiteArchive(tar.finish(), 1e7)).get('film.mp4'))).toBe(true)
  expect(tar.hashes.get('film.mp4')).toBe(createHash('sha256').update(film).digest('hex'))
})

test('knows which paths are taken', () => {
  const tar = new PagesTar(makeRepo().root)
  tar.add('a/b', '')
  expect(['a', 'a/b', 'a/b/c', 'a/c', 'b'].filter((path) => tar.isFree(path))).toEqual(['a/c', 'b'])
  tar.finish()
})
