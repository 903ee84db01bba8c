import { sidebarLists } from '../layout/nav-html.js'
import { readThemeAsset } from '../layout/theme-assets.js'
import { siteSyntaxCss, UI_SCRIPT, UI_STYLESHEET } from '../layout/ui.js'
import type { SiteView } from '../layout/view.js'
import type { SiteFiles } from './site-files.js'

/** The files at fixed addresses that layouts count on. */
export function addThemeFiles(files: SiteFiles, site: SiteView): void {
  files.offer('.nojekyll', '') // or a deployment from a branch would drop every name that starts with _
  files.offer('_syntax.css', siteSyntaxCss(site.config, site.problems))
  if (site.config.ui.enabled) {
    files.offer(UI_STYLESHEET, () => readThemeAsset('foundation.css'))
    files.offer(UI_SCRIPT, () => readThemeAsset('foundation.js'))
  }
  const lists = sidebarLists(site)
  if (lists) files.offer('_nav.json', () => JSON.stringify(lists))
}
