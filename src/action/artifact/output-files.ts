import { closeSync, openSync, readdirSync, readSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { formatSize } from '../../files/archive.js'
import { joinPath, treePath } from '../../files/paths.js'
import type { SiteFiles } from '../../files/site-files.js'
import { MANIFEST_FILE } from '../../outputs/manifest.js'
import { UserError } from '../../problems/problems.js'

export interface OutputFile {
  path: string
  size: number
  /** Its content in pieces, so that a large file is never held whole. Each piece overwrites the last. */
  read(): Iterable<Uint8Array>
}

const NEVER_PUBLISHED = /(^|\/)\.git(hub)?(\/|$)/i
const PIECE_BYTES = 1024 * 1024

export function isNeverPublished(path: string): boolean {
  return NEVER_PUBLISHED.test(path)
}

/**
 * All of the output folder, since an earlier step may have put files of its own there. What `written` has in memory,
 * and has just put there, is not read again.
 */
export function listOutputFiles(outputDir: string, maxBytes: number, written?: SiteFiles): OutputFile[] {
  const root = realpathSync(outputDir)
  const files = listFolder(root, '', written)
  refuseOversize(files, maxBytes)
  return files
}

export function totalSize(files: OutputFile[]): number {
  return files.reduce((sum, { size }) => sum + size, 0)
}

function listFolder(root: string, folder: string, written: SiteFiles | undefined): OutputFile[] {
  return onDisk(folder, () => readdirSync(join(root, folder), { withFileTypes: true }))
    .filter(({ name }) => !isNeverPublished(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = joinPath(folder, entry.name)
      if (entry.isDirectory()) return listFolder(root, path, written)
      const bytes = path === MANIFEST_FILE ? undefined : written?.content(path)
      if (bytes instanceof Uint8Array) return { path, size: bytes.length, read: () => [bytes] }
      return describeFile(root, path, entry.isSymbolicLink())
    })
}

/** Pages takes no links, so one is published as the file that it leads to. That must be in the site already. */
function describeFile(root: string, path: string, isLink: boolean): OutputFile {
  const diskPath = isLink ? onDisk(path, () => realpathSync(join(root, path))) : join(root, path)
  const target = isLink ? treePath(root, diskPath) : path
  const stats = onDisk(path, () => statSync(diskPath))
  if (!stats.isFile() || target === undefined || isNeverPublished(target)) {
    throw new UserError(`"${path}" in the output folder is neither a file nor a link to one of the site's files`, {
      fix: 'Put a copy in its place.',
    })
  }
  return { path, size: stats.size, read: () => readPieces(path, diskPath, stats.size) }
}

function* readPieces(path: string, diskPath: string, size: number): Iterable<Uint8Array> {
  const descriptor = onDisk(path, () => openSync(diskPath, 'r'))
  try {
    const piece = Buffer.allocUnsafe(Math.min(size, PIECE_BYTES))
    for (let left = size; left > 0;) {
      const length = onDisk(path, () => readSync(descriptor, piece, 0, Math.min(left, piece.length), null))
      if (length === 0) throw new UserError(`"${path}" in the output folder changed while it was read`)
      left -= length
      yield piece.subarray(0, length)
    }
  } finally {
    closeSync(descriptor)
  }
}

function onDisk<Result>(path: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const reason = code === 'ENOENT' || code === 'ELOOP' ? 'is a broken link' : `cannot be read (${code})`
    throw new UserError(`"${path}" in the output folder ${reason}`, { fix: 'Fix it or remove it.' })
  }
}

function refuseOversize(files: OutputFile[], maxBytes: number): void {
  const total = totalSize(files)
  if (total <= maxBytes) return
  const largest = files.toSorted((a, b) => b.size - a.size).slice(0, 5)
  throw new UserError(`the site is ${formatSize(total)}, over the size limit of ${formatSize(maxBytes)}`, {
    fix: `The largest files are ${largest.map(({ path, size }) => `${path} (${formatSize(size)})`).join(', ')}.`,
  })
}
