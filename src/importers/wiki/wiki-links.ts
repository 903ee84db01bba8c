import { posix } from 'node:path'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { decodeLoosely, isExternal } from '../../formats/url.js'
import { escapeMarkdown } from '../../markdown/escape.js'
import { withoutCode } from '../../markdown/fences.js'
import { applyEdits } from '../../markdown/source.js'
import { destination, rewriteLinks } from '../markdown-links.js'
import type { PageNames } from './page-names.js'

const WIKI_LINK = /(?<![\\'])\[\[([^[\]\n]{1,500})\]\](?![(\]])/g
const IMAGE = /\.(png|jpe?g|gif|svg|webp|avif|bmp)(\?.*)?$/i

export interface WikiPages {
  tree: FileTree
  folder: string
  names: PageNames
}

/** A wiki's links as plain Markdown links to files, from the page at `file`. Lines stay in their places. */
export function withPlainLinks(text: string, file: string, wiki: WikiPages): string {
  const locate = (written: string): string | undefined => pathOf(written, file, wiki)
  const plain = rewriteLinks(text, ({ url, title }) => {
    const path = locate(url)
    return path === undefined ? undefined : { url: path, title }
  })
  const edits = [...withoutCode(plain).matchAll(WIKI_LINK)].flatMap(({ 0: { length }, index }) => {
    const link = markdownOf(plain.slice(index + 2, index + length - 2), locate)
    return link ? { start: index, end: index + length, text: link } : []
  })
  return applyEdits(plain, edits)
}

/** Whether some link works only as GitHub's wiki reads it, and none only as we do otherwise: by title, label last. */
export function linksLikeAWiki(texts: string[], names: PageNames): boolean {
  const isPage = (name: string): boolean => names.find(name.replace(/#.*/, '')) !== undefined
  const prose = texts.map(withoutCode).join('\n')
  const links = [...prose.matchAll(WIKI_LINK)]
    .map(([, inner = '']) => inner.split(/\\?\|/))
    .filter(([first]) => !IMAGE.test(first!))
  const titles = new Set(
    [...prose.matchAll(/^(?:# +|title: *)["']?(.*?)["']?$/gm)].map(([, title]) => title!.toLowerCase()),
  )
  const isOurs = ([first = '', ...rest]: string[]): boolean =>
    !isPage(rest.at(-1) ?? first) && (isPage(first) || titles.has(first.replace(/#.*/, '').trim().toLowerCase()))
  if (links.some(isOurs)) return false
  const bare = [...prose.matchAll(/\]\(([^\s().#/]+|https:\/\/github[^\s()#]+)[#)]/g)].map(([, name = '']) => name)
  return (
    bare.some(isPage) || links.some((parts) => isPage(parts.at(-1)!) && !titles.has(parts[0]!.trim().toLowerCase()))
  )
}

function markdownOf(inner: string, locate: (written: string) => string | undefined): string | undefined {
  const [first = '', ...rest] = inner.split(/\\?\|/).map((part) => part.trim())
  if (IMAGE.test(first)) return imageOf(locate(first) ?? first, rest.join(','))
  const target = rest.at(-1) ?? first
  const url = locate(target) ?? (isExternal(target) || target.startsWith('#') ? target : undefined)
  // What names no page stays a wiki link: it may have its label last, and is reported if it leads nowhere.
  if (url === undefined) return rest.length === 1 && !locate(first) ? `[[${target}|${first}]]` : undefined
  return `[${escapeMarkdown(first)}](${destination(url)})`
}

/** `[[image.png|alt=A lid, width=200px]]` */
function imageOf(url: string, written: string): string {
  const option = (name: string): string | undefined =>
    new RegExp(`(?:^|,) *${name} *=([^,]*)`).exec(written)?.[1]?.trim()
  const alt = option('alt') ?? (written.includes('=') ? '' : written)
  const sizes = ['width', 'height'].flatMap((name) => {
    const size = /^\d+%?/.exec(option(name) ?? '')?.[0]
    return size ? `${name}="${size}"` : []
  })
  return `![${alt}](${destination(url)})${sizes.length > 0 ? `{${sizes.join(' ')}}` : ''}`
}

/** From the linking page's folder, with the anchor. Paths of files start at the wiki's root. */
function pathOf(written: string, from: string, { tree, folder, names }: WikiPages): string | undefined {
  const [, path = '', anchor = ''] = /^([^#]*)(.*)$/s.exec(written) ?? []
  if (!path) return undefined
  // A page may be called `C#`, or `Setup: Linux`.
  const whole = anchor && names.find(written)
  const inRoot = joinPath(folder, decodeLoosely(path))
  const page = names.find(path)
  const file = whole || page || (tree.kind(inRoot) === 'file' && fileName(inRoot) ? inRoot : undefined)
  if (file === undefined) return undefined
  const relative = posix.relative(`/${parentPath(from)}`, `/${file}`).replace(/[%#?:]/g, encodeURIComponent)
  return relative + (whole ? '' : anchor)
}
