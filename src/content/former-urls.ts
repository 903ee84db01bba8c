import type { Config } from '../config/config.js'
import { sourcesWithoutImport } from '../config/import.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import type { Page } from './page.js'
import { UrlClaims, urlIn } from './routes.js'

/** The URLs that the pages have without the import. `byUrl` has them at both their URLs. */
export function urlsWithoutImport(pages: Page[], byUrl: Map<string, Page>, config: Config): [string, Page][] {
  const written = pages.flatMap((page) => page.source?.formerUrls.map((url): [string, Page] => [url, page]) ?? [])
  if (written.length === 0) return written
  const claims = new UrlClaims()
  const taken = new Set(written.map(([url]) => url))
  for (const url of taken) if (!claims.ownerOf(url)) claims.claim(url, [url])
  const lists = sourcesWithoutImport(config.folder)
    .flatMap((folder) => [...folderPages(pages, byUrl, joinPath(folder, config.languagePath))])
    .filter(([url]) => !taken.has(url))
  return [...written, ...lists.map(([url, page]): [string, Page] => [claims.claim(url, [url]), page])]
}

/** Each folder's page, by the URL of the folder's real path: that may start with a language, as in `/en/guide/`. */
function folderPages(pages: Page[], byUrl: Map<string, Page>, folder: string): Map<string, Page> {
  const found = new Map<string, Page>()
  for (const { source, mount } of pages) {
    const path = source?.formerUrls.length && pathWithin(folder, source.realFile)
    if (!path) continue
    for (
      let [was, is] = [parentPath(path), parentPath(source.stem)];
      was;
      [was, is] = [parentPath(was), parentPath(is)]
    ) {
      const page = byUrl.get(urlIn(mount, is))
      if (page) found.set(urlIn({ ...mount, url: '/' }, was), page)
    }
  }
  return found
}
