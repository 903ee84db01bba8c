import { NOT_FOUND_URL, type Page } from '../content/page.js'
import { escapeHtml } from '../html/escape.js'
import { addBeforeScripts, addToHead } from '../html/head.js'
import { notFoundRelay } from '../html/not-found-relay.js'
import { directionOf } from './strings.js'
import type { SiteView } from './view.js'

const THEME_NOTICE = 'class="ui-notice"'

/** What languages and versions need in a document, whichever layout it has. An old release's may know of neither. */
export function withVariantNotices(html: string, page: Page, site: SiteView): string {
  const { alternatives, strings, links, layouts } = site
  if (page.url === NOT_FOUND_URL) return relayingToLanguages(html, site)

  const layoutOmits = (field: string): boolean => !html.includes(THEME_NOTICE) && !layouts.usesField(field)
  const [newest, original] = [alternatives.newestOf(page), alternatives.originalOf(page)]
  let result = html
  if (original !== undefined) {
    if (layoutOmits('.Untranslated')) result = withNotice(result, escapeHtml(strings.untranslated ?? ''))
    result = markUntranslated(result, links.standalone(original), alternatives.originalLanguage)
  }
  if (newest && layoutOmits('.NewestVersion')) {
    const link = `<a href="${escapeHtml(newest.href)}">${escapeHtml(newest.title)}</a>`
    result = withNotice(result, `${escapeHtml(strings.old_version ?? '')} ${link}`)
  }
  return result
}

function relayingToLanguages(html: string, { config, languages }: SiteView): string {
  const languagePaths = languages.slice(1).map((other) => other.config.languagePath)
  if (config.languagePath || languagePaths.length === 0) return html
  const folders = JSON.stringify(languagePaths.map((path) => `${config.basePath}${path}/`))
  const choice = `${folders}.find((folder) => location.pathname.startsWith(folder))?.concat('404.html')`
  return addBeforeScripts(html, notFoundRelay(choice))
}

/** English in an Arabic page must not run right to left, nor be read aloud as Arabic. */
function markUntranslated(html: string, canonical: string, language: string): string {
  const marked = html.replace(/<article\b[^<>]*/i, (tag) =>
    /\s(lang|dir)=/i.test(tag) ? tag : `${tag} lang="${language}" dir="${directionOf(language)}"`,
  )
  const hasCanonical = /\srel=["']?canonical\b/i.test(html)
  return hasCanonical ? marked : addToHead(marked, `<link rel="canonical" href="${escapeHtml(canonical)}">`)
}

function withNotice(html: string, notice: string): string {
  const start = /<main\b[^<>]*>/i.exec(html) ?? /<body\b[^<>]*>/i.exec(html)
  const at = start ? start.index + start[0].length : html.length
  return `${html.slice(0, at)}<p ${THEME_NOTICE} role="note">${notice}</p>${html.slice(at)}`
}
