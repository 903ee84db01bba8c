import { posix } from 'node:path'
import { joinPath, parentPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { decodeLoosely, isExternal } from '../../formats/url.js'

/** How a Docsify site finds the file for a route. */
export interface Routes {
  tree: FileTree
  folder: string
  /** The file of the route `/`. */
  homepage: string
  /** Whether links start beside their page, and not at the root. */
  isRelative: boolean
  /** By route, with no slash at its start and no extension. */
  aliases: Map<string, string>
}

/** Sends the old URL of a page, `#/guide/setup?id=linux`, on from the home page. */
export const HASH_ROUTE_SCRIPT = String.raw`{
const follow = () => {
  const [, path, query = ''] = /^#!?\/([^?#]*)\??(.*)/.exec(location.hash) ?? []
  if (path === undefined) return
  const to = new URL('.', location)
  to.pathname += (path.replace(/\.md$/, '').replace(/(^|\/)README$/, '') + '/').replace(/\/+/g, '/').replace(/^\//, '')
  to.hash = new URLSearchParams(query).get('id') ?? query.replace(/^[^#]*/, '')
  location.replace(to)
}
follow()
addEventListener('hashchange', follow)
}`

export function routeKey(route: string): string {
  return route.replace(/^\/+|\.md$/g, '')
}

/** `care/dry?id=cloth` or `#/care/dry` as its path and anchor. */
export function splitRoute(url: string): { path: string; anchor: string } {
  const [, path = '', query = '', anchor] = /^(?:(?:\.?\/)?#(?=\/))?([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(url) ?? []
  const id = /[?&]id=([^&]*)/.exec(query)?.[1]
  return { path, anchor: id ? `#${id}` : (anchor ?? '') }
}

/** The file of the repository, or the URL elsewhere, that a link's path means on the page at `from`. */
export function targetOf(path: string, from: string, routes: Routes): string | undefined {
  const { tree, folder, homepage, isRelative, aliases } = routes
  const alias = aliases.get(routeKey(path))
  if (alias !== undefined && isExternal(alias)) return alias
  const route = decodeLoosely(alias ?? path)
  const starts = route.startsWith('/') ? [folder] : isRelative ? [parentPath(from), folder] : [folder, parentPath(from)]
  return starts
    .map((start) => joinPath(start, route))
    .flatMap((file) =>
      file === folder || file === joinPath(folder, 'README') ? [homepage] : [`${file}.md`, file, `${file}/README.md`],
    )
    .find((file) => tree.kind(file) === 'file')
}

/** The link as it is written between files. One that leads nowhere only loses Docsify's spelling. */
export function plainUrl(url: string, from: string, routes: Routes): string {
  if (isExternal(url)) return url
  const { path, anchor } = splitRoute(url)
  const target = path && targetOf(path, from, routes)
  if (!target || isExternal(target)) return (target || path) + anchor
  return posix.relative(`/${parentPath(from)}`, `/${target}`).replace(/[%#?:]/g, encodeURIComponent) + anchor
}
