import { posix } from 'node:path'
import { joinPath, parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely, encodePath, splitUrl } from '../formats/url.js'
import type { History } from '../git/history.js'
import { isCertainTypo, isOneEditAway } from '../problems/nearest.js'
import { MARKDOWN_EXTENSION, stemOf } from './names.js'

/** Where a dead link stands, and what it could reach. */
export interface LinkSurroundings {
  tree: FileTree
  history: History
  /** The file that holds the link. */
  file: string | undefined
  /** The folders that its path may start from. */
  starts: string[]
  /** The names in the pages' paths and URLs, without extensions. */
  names: string[]
  /** What a path would reach if it were written in that place: the same value for the same target. */
  targetOf: (path: string) => unknown
  /** Whether a page in any folder has this file name. */
  isPageName: (name: string) => boolean
}

/** A dead link as it should be written, if that is certain: after a rename in git, or with its case or one typo fixed. */
export function correctLink(written: string, around: LinkSurroundings): string | undefined {
  const { path: encoded } = splitUrl(written)
  const path = decodeLoosely(encoded)
  const corrected = afterRename(path, around) ?? inOtherCase(path, around) ?? withoutTypo(path, around)
  if (corrected === undefined || around.targetOf(corrected) === undefined) return undefined
  // A link to a Markdown file must work on GitHub too.
  const isFile = around.starts.some((start) => around.tree.kind(joinPath(start, corrected)))
  if (MARKDOWN_EXTENSION.test(corrected) && !isFile) return undefined
  // The new path is as readable as the old one was, and safe in Markdown, HTML and YAML.
  const needsEncoding = encoded !== path ? /[^]+/ : path.includes(' ') ? /[^\p{L}\p{M} ]+/gu : /[^\p{L}\p{M}]+/gu
  return corrected.replace(needsEncoding, encodePath) + written.slice(encoded.length)
}

/** Git may have seen the target move, or the file that links to it. */
function afterRename(path: string, { tree, history: { renamed }, file, starts }: LinkSurroundings): string | undefined {
  const isRooted = path.startsWith('/')
  const formerFolders = isRooted ? [] : [...renamed].flatMap(([old, now]) => (now === file ? parentPath(old) : []))
  const ending = MARKDOWN_EXTENSION.test(path) ? undefined : (/\.html$/.exec(path)?.[0] ?? '')

  for (const start of starts) {
    const found = [start, ...formerFolders].flatMap((folder) => {
      const wanted = joinPath(folder, path)
      const files = ending === undefined ? [wanted] : [wanted, `${wanted.slice(0, wanted.length - ending.length)}.md`]
      return files.flatMap((old) => {
        const now = renamed.get(old) ?? old
        if (tree.kind(now) !== 'file') return []
        return old === wanted ? now : stemOf(now) + ending
      })
    })
    if (new Set(found).size !== 1) continue
    const relative = posix.relative(`/${start}`, `/${found[0]}`)
    return (isRooted ? '/' : path.startsWith('./') && !relative.startsWith('../') ? './' : '') + relative
  }
  return undefined
}

function inOtherCase(path: string, { tree, starts }: LinkSurroundings): string | undefined {
  for (const start of starts) {
    let folder = start
    const names = path.split('/').map((name) => {
      const matches = tree.list(folder).filter((entry) => entry.name.toLowerCase() === name.toLowerCase())
      const found = matches.length === 1 ? (matches[0]?.name ?? name) : name
      folder = joinPath(folder, found)
      return found
    })
    if (names.join('/') !== path && tree.kind(folder)) return names.join('/')
  }
  return undefined
}

function withoutTypo(path: string, around: LinkSurroundings): string | undefined {
  const { tree, history, starts, names, targetOf, isPageName, file } = around
  // The link was right until its target was deleted.
  const wanted = starts.flatMap((start) => [
    joinPath(start, path),
    `${joinPath(start, path).replace(/\.html$/, '')}.md`,
  ])
  if (wanted.some((old) => history.deleted.has(old))) return undefined

  const parts = path.split('/')
  const candidates = parts.flatMap((part, index) => {
    const [, name = '', extension = ''] = /^(.+?)(\.\w+)?$/.exec(part) ?? []
    if (/^\.*$/.test(part)) return []
    const neighbours = starts.flatMap((start) => tree.list(joinPath(start, ...parts.slice(0, index))))
    const known = names.concat(neighbours.map((entry) => entry.name.replace(/(?<=.)\.\w+$/, '')))
    return [...new Set(known.filter((other) => other !== name && isOneEditAway(name, other)))].flatMap((other) => {
      const corrected = parts.with(index, other + extension).join('/')
      const target = targetOf(corrected)
      // A page of that very name in another folder may be meant just as well.
      const isRivalled = index === parts.length - 1 && name.toLowerCase() !== other.toLowerCase() && isPageName(part)
      const isItself = starts.some((start) => joinPath(start, corrected) === file)
      const isCertain = isCertainTypo(name, other) && !isRivalled && !isItself
      return target === undefined ? [] : { corrected, target, isCertain }
    })
  })
  const isOnlyOne = new Set(candidates.map(({ target }) => target)).size === 1
  return isOnlyOne ? candidates.find(({ isCertain }) => isCertain)?.corrected : undefined
}

/** The `names` of some paths and URLs. */
export function namesIn(paths: string[]): string[] {
  return [
    ...new Set(
      paths.flatMap((path) =>
        stemOf(path)
          .replace(/\.html$/, '')
          .split('/'),
      ),
    ),
  ]
}
