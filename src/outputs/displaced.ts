import { outputPathOf } from '../content/page.js'
import type { SiteView } from '../layout/view.js'

const WELL_KNOWN = ['sitemap.xml', 'robots.txt', 'feed.xml', 'llms.txt', 'llms-full.txt', 'sitemap.md']

/** A page or redirect at `/feed.xml/` needs a folder of that name, so it and the site's feed cannot both exist. */
export function reportDisplacedFiles({ files, pages, redirects, problems }: SiteView): void {
  for (const name of WELL_KNOWN) {
    const isBelow = (path: string): boolean => path.startsWith(`${name}/`)
    const page = files.wasRefused(name) && pages.find(({ url, source }) => source && isBelow(outputPathOf(url)))
    if (page) {
      const message = `this page's URL ${page.url} conflicts with the site's ${name}, which is left out`
      problems.warn({ file: page.source?.file }, message, 'Rename the page, or give it another "url".')
    }
    for (const [path, { from, place }] of redirects) {
      if (!isBelow(path) || !place.file || !(files.has(name) || files.wasRefused(name))) continue
      problems.warn(place, `the redirect from ${from} is left out, since the site needs /${name}`, 'Remove it.')
    }
  }
}
