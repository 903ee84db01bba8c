import { realpathSync, statSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { FileCopy, readWhole } from '../files/file-copy.js'
import { folderTree } from '../files/folder-tree.js'
import { treePath } from '../files/paths.js'
import type { Host } from '../outputs/host-rules.js'
import { MANIFEST_FILE, parseManifest } from '../outputs/manifest.js'
import { UserError } from '../problems/problems.js'
import type { ServedSite } from './pages.js'

type ServedFiles = ServedSite['files']

export interface BuiltSite extends ServedSite {
  /** The domains in its folders, if it was built with several. */
  sites: Host[]
}

/** What Pages itself would publish. */
const MAX_ARCHIVE_BYTES = 1e9

/** Opens an output folder or its archive. Without a `basePath`, it is served under the one that it was built for. */
export async function openBuiltSite(path: string, basePath?: string): Promise<BuiltSite> {
  const stats = statSync(path, { throwIfNoEntry: false })
  if (!stats) {
    throw new UserError(`there is no site at "${path}"`, { fix: 'Run "docs-action build" first.' })
  }
  const files = stats.isDirectory() ? folderFiles(path) : await archiveFiles(path)
  const manifest = parseManifest(readText(files, MANIFEST_FILE))
  const names = (basePath ?? manifest?.basePath ?? linkedBasePath(files)).split('/').filter(Boolean)
  return { files, basePath: names.map((name) => `/${name}`).join(''), sites: manifest?.sites ?? [] }
}

/** One domain's folder of a built site, as a site of its own. */
export function siteInFolder({ basePath, files }: ServedSite, folder: string): ServedSite {
  return {
    basePath,
    files: { has: (path) => files.has(`${folder}/${path}`), read: (path) => files.read(`${folder}/${path}`) },
  }
}

async function archiveFiles(path: string): Promise<ServedFiles> {
  const { readSiteArchive } = await import('../files/archive.js')
  const files = await readSiteArchive(path, MAX_ARCHIVE_BYTES)
  return { has: (file) => files.has(file), read: (file) => files.get(file) }
}

/** Looks at the disk on every request, so that a rebuild shows at once. */
function folderFiles(folder: string): ServedFiles {
  const root = realpathSync.native(folder)
  const locate = (file: string): string | undefined => {
    try {
      const path = realpathSync.native(join(root, file))
      return treePath(root, path) !== undefined && statSync(path).isFile() ? path : undefined
    } catch {
      return undefined
    }
  }
  return {
    has: (file) => locate(file) !== undefined,
    read(file) {
      const path = locate(file)
      return path === undefined ? undefined : new FileCopy(folderTree(dirname(path)), basename(path))
    },
  }
}

/** For a site without a manifest: what stands before a file's path in the home page's links to it. */
function linkedBasePath(files: ServedFiles): string {
  for (const [, url = ''] of readText(files, 'index.html').matchAll(/(?:href|src)="(\/[^/"][^"?#]{0,500})/g)) {
    const names = url.split('/')
    const start = names.findIndex((_, index) => index > 0 && files.has(names.slice(index).join('/')))
    if (start > 0) return names.slice(0, start).join('/')
  }
  return ''
}

function readText(files: ServedFiles, file: string): string {
  const bytes = files.read(file)
  return new TextDecoder().decode(bytes && readWhole(bytes))
}
