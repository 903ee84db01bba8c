import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { parentPath } from '../files/paths.js'
import { UserError } from '../problems/problems.js'
import type { Host } from './host-rules.js'
import { formatManifest, MANIFEST_FILE, parseManifest } from './manifest.js'
import type { SiteFiles } from '../files/site-files.js'
import { type FileToWrite, writeFiles } from './write-files.js'

const STAGING = '.docs-action-staging'

/** Makes `folder` hold the site. It touches only files that differ, and removes only what an earlier build wrote. */
export async function writeSite(site: SiteFiles, folder: string, basePath: string, sites?: Host[]): Promise<void> {
  const files = [...site].filter(([path]) => path !== MANIFEST_FILE)
  files.push([MANIFEST_FILE, Buffer.from(formatManifest({ basePath, sites, files: files.map(([path]) => path) }))])
  try {
    await (fs.existsSync(folder) ? update : writeOrUndo)(folder, files)
  } catch (error) {
    if (error instanceof UserError) throw error
    const { code, path } = error as NodeJS.ErrnoException
    const fix =
      code === 'ENAMETOOLONG'
        ? 'Shorten that name.'
        : 'Check that the output is a folder that can be written, with room to spare.'
    throw new UserError(`cannot write "${path ?? folder}" (${code})`, { fix })
  }
}

async function writeOrUndo(folder: string, files: FileToWrite[]): Promise<void> {
  fs.mkdirSync(folder, { recursive: true })
  try {
    await writeFiles(folder, files)
  } catch (error) {
    fs.rmSync(folder, { recursive: true, force: true })
    throw error
  }
}

/** All that can fail without room happens in a staging folder, before the last good site is touched. */
async function update(folder: string, files: FileToWrite[]): Promise<void> {
  const present = listEntries(folder)
  const manifest = present.get(MANIFEST_FILE)?.isFile()
    ? parseManifest(fs.readFileSync(join(folder, MANIFEST_FILE), 'utf8'))
    : undefined
  const wanted = new Set(files.map(([path]) => path))
  const stale = new Set(manifest?.files.filter((path) => !wanted.has(path) && present.get(path)?.isFile()))
  const changed = files.filter(
    ([path, bytes]) => !present.get(path)?.isFile() || !fs.readFileSync(join(folder, path)).equals(bytes),
  )

  const isSite = present.has(MANIFEST_FILE) || present.has('index.html')
  for (const [path] of changed) {
    const obstacle = obstacleTo(path, present, stale) ?? (!isSite && present.has(path) ? path : undefined)
    if (obstacle === undefined) continue
    const message = `the output folder holds "${obstacle}", which no build wrote and which is in the site's way`
    throw new UserError(message, { fix: 'Move it, or choose another output folder.' })
  }

  const staging = join(folder, STAGING)
  fs.rmSync(staging, { recursive: true, force: true })
  if (changed.length) await writeOrUndo(staging, changed)
  for (const path of stale) removeWithEmptyFolders(folder, path)
  for (const [path] of changed) {
    if (present.get(path)?.isDirectory()) fs.rmSync(join(folder, path), { recursive: true, force: true })
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    fs.renameSync(join(staging, path), join(folder, path))
  }
  fs.rmSync(staging, { recursive: true, force: true })
}

/** Symbolic links are not followed, so nothing outside the folder is ever written or removed. */
function listEntries(root: string, folder = '', into = new Map<string, fs.Dirent>()): Map<string, fs.Dirent> {
  for (const entry of fs.readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = folder ? `${folder}/${entry.name}` : entry.name
    into.set(path, entry)
    if (entry.isDirectory() && entry.name !== '.git') listEntries(root, path, into)
  }
  return into
}

/** Something that is not ours and lies where a file, or one of its folders, has to go. */
function obstacleTo(path: string, present: Map<string, fs.Dirent>, stale: Set<string>): string | undefined {
  for (let above = parentPath(path); above; above = parentPath(above)) {
    if (present.get(above)?.isDirectory() === false && !stale.has(above)) return above
  }
  if (!present.get(path)?.isDirectory()) return undefined
  return [...present].find(
    ([other, entry]) => other.startsWith(`${path}/`) && !entry.isDirectory() && !stale.has(other),
  )?.[0]
}

function removeWithEmptyFolders(root: string, path: string): void {
  fs.unlinkSync(join(root, path))
  for (let folder = parentPath(path); folder; folder = parentPath(folder)) {
    try {
      fs.rmdirSync(join(root, folder))
    } catch {
      return
    }
  }
}
