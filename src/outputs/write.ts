import * as fs from 'node:fs'
import { dirname, join } from 'node:path'
import { diskFileHolds } from '../files/disk.js'
import { parentPath, realDiskPath } from '../files/paths.js'
import type { SiteFiles } from '../files/site-files.js'
import { UserError } from '../problems/problems.js'
import type { Host } from './host-rules.js'
import { formatManifest, MANIFEST_FILE } from './manifest.js'
import { writeFiles } from './write-files.js'
import { LOCK_PREFIX, lockFolder } from './write-lock.js'
import { planWrite, STAGING, type WritePlan } from './write-plan.js'

const IN_GIT = /(^|[/\\])\.git([/\\]|$)/i
const FORCE = { recursive: true, force: true }

type SaveManifest = (files: string[]) => void

/**
 * Makes `folder` hold the site. It touches only files that differ, and removes only what an earlier build wrote.
 * The manifest lists each file before it exists and until it is gone, so the next build repairs one that was killed.
 */
export async function writeSite(site: SiteFiles, folder: string, basePath: string, sites?: Host[]): Promise<void> {
  const isReserved = (path: string): boolean =>
    path === MANIFEST_FILE || path.startsWith(LOCK_PREFIX) || path.startsWith(STAGING)
  const files = [...site.contents()].filter(([path]) => !isReserved(path))
  const inGit = [folder, realDiskPath(folder), ...files.map(([path]) => path)].find((path) => IN_GIT.test(path))
  if (inGit) throw new UserError(`"${inGit}" is in .git, where a build never writes`, { fix: 'Choose another folder.' })

  const isNew = !fs.existsSync(folder)
  const saveManifest: SaveManifest = (paths) =>
    replaceManifest(folder, formatManifest({ basePath, sites, files: paths }))
  try {
    const unlock = await lockFolder(folder)
    try {
      fs.rmSync(join(folder, STAGING), FORCE)
      const plan = planWrite(folder, files)
      await (plan.isEmpty ? fill : update)(folder, plan, saveManifest)
    } finally {
      fs.rmSync(join(folder, STAGING), FORCE)
      unlock()
    }
  } catch (error) {
    if (isNew) removeIfEmpty(folder)
    throw error instanceof UserError ? error : cannotWrite(error as NodeJS.ErrnoException, folder)
  }
}

async function fill(folder: string, { changed, owned }: WritePlan, saveManifest: SaveManifest): Promise<void> {
  saveManifest(owned)
  try {
    await writeFiles(folder, changed)
  } catch (error) {
    const tops = new Set(owned.map((path) => path.split('/', 1)[0] ?? path))
    for (const name of fs.readdirSync(folder)) if (tops.has(name)) fs.rmSync(join(folder, name), FORCE)
    fs.rmSync(join(folder, MANIFEST_FILE))
    throw error
  }
}

/** All that can fail without room happens in a staging folder, before the last good site is touched. */
async function update(folder: string, plan: WritePlan, saveManifest: SaveManifest): Promise<void> {
  const { changed, stale, owned, present } = plan
  const staging = join(folder, STAGING)
  await writeFiles(staging, changed)
  // Before any new file is there, the old manifest still covers the stale ones.
  for (const path of stale) {
    if (present.get(path)?.isFile()) fs.unlinkSync(join(folder, path))
    let above = parentPath(path)
    while (above && (!present.has(above) || (present.get(above)?.isDirectory() && removeIfEmpty(join(folder, above)))))
      above = parentPath(above)
  }
  saveManifest(owned)
  for (const [path] of changed) {
    if (present.get(path)?.isDirectory()) fs.rmSync(join(folder, path), FORCE)
    fs.mkdirSync(dirname(join(folder, path)), { recursive: true })
    fs.renameSync(join(staging, path), join(folder, path))
  }
}

function replaceManifest(folder: string, text: string): void {
  const [path, draft] = [join(folder, MANIFEST_FILE), join(folder, STAGING, MANIFEST_FILE)]
  if (fs.existsSync(path) && diskFileHolds(path, Buffer.from(text))) return
  fs.mkdirSync(dirname(draft), { recursive: true })
  fs.writeFileSync(draft, text)
  fs.renameSync(draft, path)
}

function removeIfEmpty(folder: string): boolean {
  try {
    fs.rmdirSync(folder)
    return true
  } catch {
    return false
  }
}

function cannotWrite({ code, path }: NodeJS.ErrnoException, folder: string): UserError {
  const fix =
    code === 'ENAMETOOLONG'
      ? 'Shorten that name.'
      : 'Check that the output is a folder that can be written, and that the disk is not full.'
  return new UserError(`cannot write "${path?.includes(LOCK_PREFIX) ? folder : (path ?? folder)}" (${code})`, { fix })
}
