import { sidebarLists } from '../layout/nav-html.js'
import { readThemeAsset } from '../layout/theme-assets.js'
import { siteSyntaxCss, UI_SCRIPT, UI_STYLESHEET } from '../layout/ui.js'
import type { SiteView } from '../layout/view.js'

// A site's own layout may load no other stylesheet of ours. Without these rules, the size that we give an image would
// distort it where it has to shrink, and Oat would override the alignment of a table's head.
const CONTENT_CSS = `
:where(img[width][height][loading]) { height: auto }
th[align='center'] { text-align: center }
th[align='right'] { text-align: right }
`

/** The files at fixed URLs that layouts count on. */
export function addThemeFiles(site: SiteView): void {
  const { files } = site
  files.offer('.nojekyll', '') // or a deployment from a branch would drop every name that starts with _
  files.offer('_syntax.css', siteSyntaxCss(site.config, site.problems) + CONTENT_CSS)
  if (site.config.ui.enabled) {
    files.offer(UI_STYLESHEET, () => readThemeAsset('foundation.css'))
    files.offer(UI_SCRIPT, () => readThemeAsset('foundation.js'))
  }
  const lists = sidebarLists(site)
  if (lists) files.offer('_nav.json', () => JSON.stringify(lists))
}
