import { posix } from 'node:path'
import type { Config } from '../config/config.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { joinPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, encodeLoosely } from '../formats/url.js'

/**
 * The path on the host that a link such as `../std/` means, if it climbs out of the site to something that is no file
 * of the repository. A preview or an old version lies deeper than the site, and has the same neighbours.
 */
export function neighbourPath(path: string, folder: string, config: Config, tree: FileTree): string | undefined {
  const start = pathWithin(config.folder, folder)
  if (start === undefined || !joinPath(start, path).startsWith('..') || MARKDOWN_EXTENSION.test(path)) return undefined
  const file = joinPath(folder, decodeLoosely(path))
  if (path.startsWith('/') || (!file.startsWith('..') && tree.kind(file))) return undefined
  const { basePath, previewPath, versionPath, languagePath } = config
  const root = basePath.slice(0, basePath.length - (previewPath + versionPath + languagePath).length)
  return encodeLoosely(posix.join('/', root, start, path))
}
