import { outputPathOf, type Page } from '../content/page.js'
import { layOut } from '../layout/document.js'
import { withVariantNotices } from '../layout/variant-notices.js'
import type { SiteView } from '../layout/view.js'

export function addWrittenPages(site: SiteView): void {
  for (const page of site.pages) {
    if (!page.source || addPage(site, page)) continue
    const message = `the URL ${page.url} conflicts with another page's file`
    site.problems.error({ file: page.source.file }, message, 'Rename this page.')
  }
}

/** Folder lists, lists of posts and the 404 page. A static file or a redirect may take the place of any. */
export function addGeneratedPages(site: SiteView): void {
  for (const page of site.pages) if (page.generated && !site.redirects.has(outputPathOf(page.url))) addPage(site, page)
}

function addPage(site: SiteView, page: Page): boolean {
  return site.files.offer(outputPathOf(page.url), () => withVariantNotices(layOut(site, page), page, site))
}
