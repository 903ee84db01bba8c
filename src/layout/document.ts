import { NOT_FOUND_URL, type Page } from '../content/page.js'
import { ENV_SCRIPT } from '../env/script.js'
import { escapeHtml } from '../html/escape.js'
import { addBeforeScripts, addToHead } from '../html/head.js'
import { UserError } from '../problems/problems.js'
import { analyticsTags } from './analytics.js'
import { pageData } from './data/page-data.js'
import { noteLayoutLinks } from './layout-links.js'
import { withEagerTopImages } from './top-images.js'
import type { SiteView } from './view.js'

/** A page's whole HTML. `content` takes the place of its own body. */
export function layOut(site: SiteView, page: Page, layout = page.layout, content?: string): string {
  const own = site.bodyOf(page).html()
  const html = addToHead(
    runLayout(site, page, layout, withEagerTopImages(content ?? own)),
    requiredTags(site, page, own),
  )
  noteLayoutLinks(site, page, html)
  if (site.config.variables.client.length === 0) return html
  return addBeforeScripts(html, `<script src="${escapeHtml(site.config.basePath)}/${ENV_SCRIPT}"></script>`)
}

function runLayout(site: SiteView, page: Page, layout: string, content: string): string {
  const data = pageData({ site, page, content })
  try {
    return site.layouts.runLayout(layout, data)
  } catch (error) {
    // A site's own layout may count on front matter, which a page that we generate does not have.
    if (!(error instanceof UserError) || !page.generated) throw error
    return site.layouts.plain.runLayout(layout, data)
  }
}

/** What a page needs whichever layout it has. */
function requiredTags(site: SiteView, page: Page, content: string): string {
  const { config, assets } = site
  const tags = [analyticsTags(config)]
  if (config.noindex || page.matter.noindex || page.matter.draft || page.url === NOT_FOUND_URL) {
    tags.push('<meta name="robots" content="noindex">')
  }
  if (config.homeScript && page.url === '/') tags.push(`<script>${config.homeScript}</script>`)
  if (site.renderedOf(page)?.hasDiagram) {
    const [loader, library] = ['diagrams.js', 'mermaid.js'].map((name) => escapeHtml(assets.hrefOf(name)))
    tags.push(`<script type="module" src="${loader}" data-mermaid="${library}"></script>`)
  }
  if (site.renderedOf(page) && content.includes('<math')) {
    tags.push(`<link rel="stylesheet" href="${escapeHtml(assets.hrefOf('math.css'))}">`)
  }
  if (page.mount.type === 'openapi' || (site.python && content.includes('<div class="api-entry"'))) {
    tags.push(`<link rel="stylesheet" href="${escapeHtml(assets.hrefOf('api.css'))}">`)
  }
  return tags.join('')
}
