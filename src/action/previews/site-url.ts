import type { Site } from '../../pipeline/site.js'
import { defaultPagesUrl, type PagesSettings } from '../github/pages.js'
import type { Run } from '../run.js'
import { siteOfPreview } from './names.js'

/** Whether Pages serves the site under the base path that it was built for. `site` may be a preview. */
export function fitsPages({ basePath }: Site, pagesUrl: string): boolean {
  return new URL(pagesUrl).pathname.replace(/\/$/, '') === siteOfPreview(basePath)
}

/**
 * Where a reader finds a site or a preview, with a trailing slash. That is on Pages, which is known to serve it,
 * unless it was built for another path, as it is behind a proxy.
 */
export function urlOf(run: Run, site: Site, pages: PagesSettings): string {
  const host = pages.url && fitsPages(site, pages.url) ? pages.url : (site.url ?? pages.url ?? defaultPagesUrl(run))
  return `${new URL(host).origin}${site.basePath}/`
}
