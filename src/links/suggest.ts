import { posix } from 'node:path'
import { indexRank, splitPrefix, stemOf } from '../content/names.js'
import { fileName, joinPath, parentPath } from '../files/paths.js'
import { isPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { encodePath } from '../formats/url.js'
import { nearest } from '../problems/nearest.js'
import type { PageIndex } from './page-index.js'

/** The path that a dead one most likely means, as it would be written in its place. */
export function suggestPath(
  written: string,
  folder: string,
  docsFolder: string,
  tree: FileTree,
  index: PageIndex,
): string | undefined {
  const isRooted = written.startsWith('/')
  const start = isRooted ? docsFolder : folder
  const wanted = joinPath(start, written)
  const corrected = correctSpelling(tree, wanted)
  // Any folder may have a README, so one elsewhere says nothing.
  const named = indexRank(stemOf(fileName(wanted))) < 0 ? index.named(fileName(wanted)) : []
  // A page that is made from data has no path to link to.
  const namesake = named.find(({ source }) => !source?.isCommonMark)?.source?.file
  const elsewhere = (isRooted ? undefined : fromFolderAbove(tree, folder, written)) ?? namesake
  // A page of the very same name in another folder beats a merely similar name in this one.
  const keepsName = corrected !== undefined && fileName(corrected).toLowerCase() === fileName(wanted).toLowerCase()
  const found = keepsName ? corrected : (elsewhere ?? corrected)
  if (found === undefined || found === wanted) return undefined
  return (isRooted ? '/' : '') + posix.relative(`/${start}`, `/${found}`)
}

/** A link with another anchor, which is percent-encoded only as far as it must be. */
export function withAnchor(written: string, id: string): string {
  return `${written.split('#')[0]}#${id.replace(/[^\p{L}\p{M}]+/gu, encodePath)}`
}

/** The URL of another site, or of a mailbox, that was written without its scheme. */
export function withScheme(written: string): string | undefined {
  if (/^[\w.+-]+@[a-z][\w.-]*\.(com|org|net|edu|[a-z]{2})$/i.test(written)) return `mailto:${written}`
  return /^(www\.|[\w.-]+\.(com|org|net|io|dev)(\/|$))/i.test(written) ? `https://${written}` : undefined
}

/** A page that was copied or moved down, as translations are, keeps the links of its former folder. */
function fromFolderAbove(tree: FileTree, folder: string, written: string): string | undefined {
  if (folder === '') return undefined
  const path = joinPath(parentPath(folder), written)
  return path && tree.kind(path) && !isPrivate(tree, path) ? path : fromFolderAbove(tree, parentPath(folder), written)
}

function correctSpelling(tree: FileTree, path: string): string | undefined {
  let found = ''
  for (const name of path.split('/')) {
    const names = new Map(
      tree.list(found).flatMap((entry) => (entry.kind === 'unreadable' ? [] : [[stemOf(entry.name), entry.name]])),
    )
    const stem = stemOf(name).replace(/\.html$/, '')
    const renumbered = [...names.keys()].find((other) => splitPrefix(other).name === splitPrefix(stem).name)
    const match = tree.kind(joinPath(found, name)) ? name : names.get(nearest(stem, names.keys()) ?? renumbered ?? '')
    if (match === undefined) return undefined
    found = joinPath(found, match)
  }
  return found
}
