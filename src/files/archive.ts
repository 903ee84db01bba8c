import { readFile, stat } from 'node:fs/promises'
import { promisify } from 'node:util'
import zlib from 'node:zlib'
import { UserError } from '../problems/problems.js'
import { parentPath } from './paths.js'

/** The one file in the zip of a Pages artifact. */
export const PAGES_TAR = 'artifact.tar'

const MAX_ENTRIES = 200_000
const MAX_PATH_BYTES = 1024
const MAX_NAME_BYTES = 255
const MAGIC = { zip: '504b', gzip: '1f8b', zstd: '28b52ffd' }

export class ArchiveTooLarge extends UserError {
  constructor(maxBytes: number) {
    super(`the archive holds more than ${formatSize(maxBytes)}`)
  }
}

export function formatSize(bytes: number): string {
  const [unit, size] = bytes >= 1e9 ? ['GB', 1e9] : bytes >= 1e6 ? ['MB', 1e6] : ['kB', 1e3]
  return `${Number((bytes / size).toFixed(1))} ${unit}`
}

/**
 * The files of a downloaded Pages artifact, or of a bare tar or tar.gz, by path. The archive may be a stranger's:
 * nothing of it touches the disk, and it is refused whole unless it is plain files within `maxBytes`.
 */
export async function readSiteArchive(path: string, maxBytes: number): Promise<Map<string, Uint8Array>> {
  try {
    if ((await stat(path)).size > maxBytes) throw new ArchiveTooLarge(maxBytes)
    const files = await readTar(await decompress(await readFile(path), maxBytes))
    refuseClashes(files)
    return files
  } catch (error) {
    if (error instanceof UserError) throw error
    const { code, message } = error as NodeJS.ErrnoException
    if (code === 'ERR_BUFFER_TOO_LARGE') throw new ArchiveTooLarge(maxBytes)
    throw new UserError(`the archive cannot be read (${message})`)
  }
}

function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex
}

async function decompress(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  if (startsWith(bytes, MAGIC.zip)) return unzipTar(bytes, maxBytes)
  if (startsWith(bytes, MAGIC.gzip)) return promisify(zlib.gunzip)(bytes, { maxOutputLength: maxBytes })
  return bytes
}

async function unzipTar(bytes: Buffer, maxBytes: number): Promise<Buffer> {
  const { fromBufferPromise } = (await import('yauzl')).default
  const zip = await fromBufferPromise(bytes)
  for await (const entry of zip.eachEntry()) {
    if (zip.entryCount > 1 || entry.fileName !== PAGES_TAR) break
    // yauzl fails the stream as soon as it outgrows the declared size.
    if (entry.uncompressedSize > maxBytes) throw new ArchiveTooLarge(maxBytes)
    const tar = Buffer.alloc(entry.uncompressedSize)
    let filled = 0
    for await (const chunk of await zip.openReadStreamPromise(entry)) filled += (chunk as Buffer).copy(tar, filled)
    if (zlib.crc32(tar) !== entry.crc32) throw new Error('its checksum is wrong')
    return tar
  }
  throw new UserError(`the archive is not a Pages artifact, which holds "${PAGES_TAR}" and nothing else`)
}

async function readTar(tar: Buffer): Promise<Map<string, Uint8Array>> {
  // The parser would inflate these by itself, past our limit.
  if (startsWith(tar, MAGIC.gzip) || startsWith(tar, MAGIC.zstd)) throw new Error('its compression is not supported')
  const { Parser } = await import('tar/parse')
  const files = new Map<string, Uint8Array>()
  let entries = 0
  let isComplete = false

  // With all of its input at hand the parser is synchronous, so what a listener throws comes out of `end`.
  const parser = new Parser({
    onwarn(_code, message) {
      throw new Error(message)
    },
    onReadEntry(entry) {
      if (++entries > MAX_ENTRIES) throw new UserError(`the archive holds more than ${MAX_ENTRIES} files`)
      const path = safePath(entry.path)
      if (entry.type === 'Directory') return void entry.resume()
      if (entry.type !== 'File' && entry.type !== 'OldFile') refuse(entry.path, 'is a link or a special file')
      if (path === '' || files.has(path)) refuse(entry.path, 'takes the place of another entry')
      files.set(path, new Uint8Array())
      entry.on('data', (whole) => files.set(path, whole))
    },
  })
  parser.on('ignoredEntry', (entry: { path: string }) => refuse(entry.path, 'is a link or a special file'))
  parser.on('eof', () => (isComplete = true))
  parser.end(tar)
  if (!isComplete) throw new Error('it is cut short')
  return files
}

function safePath(written: string): string {
  if (/^([/\\]|[a-z]:[/\\])/i.test(written)) refuse(written, 'has an absolute path')
  if (written.split(/[/\\]/).includes('..')) refuse(written, 'has ".." in its path')
  if (/\p{Cc}/u.test(written)) refuse(written, 'has a control character in its name')
  const names = written.split('/').filter((name) => name !== '' && name !== '.')
  if (Buffer.byteLength(written) > MAX_PATH_BYTES || names.some((name) => Buffer.byteLength(name) > MAX_NAME_BYTES)) {
    refuse(written, 'has too long a name')
  }
  return names.join('/')
}

/** No disk could hold both `a` and `a/b` as files, so the deployment that they were part of would fail. */
function refuseClashes(files: Map<string, Uint8Array>): void {
  const folders = new Set([''])
  for (const path of files.keys()) {
    for (let folder = parentPath(path); !folders.has(folder); folder = parentPath(folder)) {
      if (files.has(folder)) refuse(folder, 'is both a file and a folder')
      if (folders.add(folder).size > MAX_ENTRIES) {
        throw new UserError(`the archive holds more than ${MAX_ENTRIES} folders`)
      }
    }
  }
}

function refuse(path: string, reason: string): never {
  throw new UserError(`the archive's entry "${path.slice(0, 200)}" ${reason}`)
}
