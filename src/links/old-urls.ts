import { posix } from 'node:path'
import type { Config } from '../config/config.js'
import { indexRank, MARKDOWN_EXTENSION, stemOf } from '../content/names.js'
import { type Mount, mountOf, type Page } from '../content/page.js'
import { defaultUrl, importedUrl, urlIn } from '../content/routes.js'
import { fileName, parentPath, pathWithin } from '../files/paths.js'
import { withEndSlashes } from '../formats/url.js'
import type { PageIndex } from './page-index.js'

/** The URLs that pages had before git saw them renamed. */
export function urlsBeforeRenames(
  renamed: (readonly [before: string, now: string])[],
  mounts: Mount[],
  index: PageIndex,
  config: Config,
): [string, Page][] {
  const lists: [string, Page][] = []
  const written = renamed.flatMap(([before, now]) => {
    const page = index.atFile(now)
    const mount = mountOf(mounts, before)
    if (!page || !mount || !MARKDOWN_EXTENSION.test(before)) return []
    const stem = stemOf(pathWithin(mount.source, before) ?? '')
    if (/(^|\/)[._]/.test(stem)) return [] // never published
    const isIndex = indexRank(fileName(stem)) >= 0
    const urls: [string, Page][] = [[defaultUrl({ mount, stem }, isIndex), page]]
    const renamedFile = page.source && { ...page.source, file: before, realFile: before, mount, stem }
    const imported = renamedFile && importedUrl(renamedFile, { isIndex, title: page.title }, config)
    if (imported) urls.push([imported, page])

    const folderUrl = urlIn(mount, parentPath(stem))
    const { slug, url } = page.matter
    if (url === undefined && slug && !slug.startsWith('/')) urls.push([withEndSlashes(folderUrl + slug), page])
    // The list that we make for a folder has no file that git could follow.
    const list = page.source && index.atUrl(urlIn(page.mount, parentPath(page.source.stem)))
    if (list?.generated && fileName(before) === fileName(now)) lists.push([folderUrl, list])
    return urls
  })
  return [...written, ...lists]
}

/** The URLs that pages have if only `index` and the `01-` prefixes are dropped from their paths. */
export function literalUrls(pages: Page[]): [string, Page][] {
  return pages.flatMap((page) => {
    const { source, matter, mount } = page
    if (!source?.file.endsWith('.md') || mount.type !== 'main' || matter.url !== undefined) return []
    const path = source.stem.replace(/(^|\/)\d+-(?=[^/.])/g, '$1')
    return [[withEndSlashes(posix.basename(path) === 'index' ? path.slice(0, -'index'.length) : path), page]]
  })
}
