import { type Dirent, existsSync, readdirSync, readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { diskFileHolds } from '../files/disk.js'
import { parentPath, realDiskPath } from '../files/paths.js'
import { ignoredAmong } from '../git/ignored.js'
import { UserError } from '../problems/problems.js'
import { MANIFEST_FILE, parseManifest } from './manifest.js'
import type { FileToWrite } from './write-files.js'
import { LOCK_PREFIX } from './write-lock.js'

export const STAGING = '.docs-action-staging'
const FILES_NAMED = 10

/** What it takes to make an output folder hold a site. */
export interface WritePlan {
  /** Whether the folder holds nothing yet. */
  isEmpty: boolean
  changed: FileToWrite[]
  /** The paths that an earlier build wrote, or was about to write, and that must go. */
  stale: string[]
  /** The files that are ours afterwards. */
  owned: string[]
  present: Map<string, Dirent>
}

/** Throws if the site would replace a file that a person may have written. The folder must be locked. */
export function planWrite(folder: string, site: FileToWrite[], ignoresCase = hasCaselessNames(folder)): WritePlan {
  const keyOf = (path: string): string => (ignoresCase ? path.normalize().toLowerCase() : path)
  // Where two names are one file, the first keeps it: a page, not the redirect from its old spelling.
  const files = ignoresCase ? [...new Map(site.toReversed().map((file) => [keyOf(file[0]), file])).values()] : site
  const present = listEntries(folder)
  const spellings = new Map([...present.keys()].map((path) => [keyOf(path), path]))
  const spelled = (path: string): string => spellings.get(keyOf(path)) ?? path

  const manifest = present.get(MANIFEST_FILE)?.isFile() ? readFileSync(join(folder, MANIFEST_FILE), 'utf8') : ''
  const ours = new Set(parseManifest(manifest)?.files.map(spelled))
  const wanted = new Set(files.map(([path]) => path))
  const stale = [...ours].filter((path) => !wanted.has(path))
  const changed = files.filter(
    ([path, bytes]) => !present.get(path)?.isFile() || !diskFileHolds(join(folder, path), bytes),
  )

  const isGoing = (path: string): boolean => ours.has(path) && !wanted.has(path) && !!present.get(path)?.isFile()
  const obstacles = changed.flatMap(([path]) => obstacleTo(spelled(path), present, spelled, isGoing) ?? [])
  const foreign = [...wanted]
    .map(spelled)
    .filter((path) => present.get(path)?.isDirectory() === false && !ours.has(path))
  const built = builtAmong(folder, foreign)
  const kept = new Set(foreign.filter((path) => !built.has(path)))
  const replaced = changed.map(([path]) => spelled(path)).filter((path) => kept.has(path))
  if (obstacles.length + replaced.length > 0) throw inTheWay([...new Set([...obstacles, ...replaced])])
  // A person's file that happens to have the right bytes stays theirs.
  return { isEmpty: present.size === 0, changed, stale, owned: [...wanted].filter((path) => !kept.has(path)), present }
}

function hasCaselessNames(folder: string): boolean {
  const lock = readdirSync(folder).find((name) => name.startsWith(LOCK_PREFIX))
  return lock !== undefined && existsSync(join(folder, lock.toUpperCase()))
}

/** The files that are plainly some tool's output: all in `_site`, and all that git ignores along with their folder. */
function builtAmong(folder: string, paths: string[]): Set<string> {
  if (paths.length === 0) return new Set()
  const real = realDiskPath(folder)
  const name = basename(real)
  if (name === '_site') return new Set(paths)
  const ignored = ignoredAmong(dirname(real), [`${name}/`, ...paths.map((path) => `${name}/${path}`)])
  return new Set(paths.filter((path) => ignored.has(`${name}/`) && ignored.has(`${name}/${path}`)))
}

/** Symbolic links are not followed, so nothing outside the folder is ever written or removed. */
function listEntries(root: string, folder = '', into = new Map<string, Dirent>()): Map<string, Dirent> {
  for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
    const path = folder ? `${folder}/${entry.name}` : entry.name
    if (path === STAGING || path.startsWith(LOCK_PREFIX)) continue
    into.set(path, entry)
    if (entry.isDirectory() && entry.name !== '.git') listEntries(root, path, into)
  }
  return into
}

/** Something that stays, and that is a file where a folder has to go, or lies in a folder where a file has to go. */
function obstacleTo(
  path: string,
  present: Map<string, Dirent>,
  spelled: (path: string) => string,
  isGoing: (path: string) => boolean,
): string | undefined {
  for (let above = spelled(parentPath(path)); above; above = spelled(parentPath(above))) {
    if (present.get(above)?.isDirectory() === false && !isGoing(above)) return above
  }
  if (!present.get(path)?.isDirectory()) return undefined
  const stays = ([other, entry]: [string, Dirent]): boolean =>
    other.startsWith(`${path}/`) && (entry.isDirectory() ? entry.name === '.git' : !isGoing(other))
  return [...present].find(stays)?.[0]
}

function inTheWay(paths: string[]): UserError {
  const more = paths.length > FILES_NAMED ? ` and ${paths.length - FILES_NAMED} more` : ''
  const named = paths.slice(0, FILES_NAMED).map((path) => `"${path}"`)
  return new UserError(
    `the output folder holds ${named.join(', ')}${more}, which no build wrote and the site would replace`,
    {
      fix: `Choose another output folder, such as _site, or move ${paths.length > 1 ? 'those files' : 'that file'} away.`,
    },
  )
}
