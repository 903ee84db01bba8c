import { NOT_FOUND_URL, type Page } from '../content/page.js'
import { escapeHtml } from '../html/escape.js'
import { addToHead } from '../html/head.js'
import type { TemplateFiles } from '../layout/template-files.js'
import type { SiteView } from '../layout/view.js'
import { notFoundRelay } from '../outputs/not-found-relay.js'

const THEME_NOTICE = 'class="ui-notice"'

/** What languages and versions need in a document, whichever layout it has. An old release's may know of neither. */
export function withAdditions(
  html: string,
  page: Page,
  site: SiteView,
  { templates, languagePaths }: { templates: TemplateFiles; languagePaths: string[] },
): string {
  const { config, relatives, strings } = site
  if (page.url === NOT_FOUND_URL) {
    if (config.languagePath || languagePaths.length === 0) return html
    const folders = JSON.stringify(languagePaths.map((path) => `${config.basePath}${path}/`))
    const choice = `${folders}.find((folder) => location.pathname.startsWith(folder))?.concat('404.html')`
    return addToHead(html, notFoundRelay(choice))
  }

  const [newest, original] = [relatives.newestOf(page), relatives.originalOf(page)]
  if (!newest && original === undefined) return html
  const isUnsaid = (field: string): boolean => !html.includes(THEME_NOTICE) && !mentions(templates, field)
  const notices: string[] = []
  if (newest && isUnsaid('.NewestVersion')) {
    const link = `<a href="${escapeHtml(newest.href)}">${escapeHtml(newest.title)}</a>`
    notices.push(`${escapeHtml(strings.old_version ?? '')} ${link}`)
  }
  if (original !== undefined && isUnsaid('.Untranslated')) notices.push(escapeHtml(strings.untranslated ?? ''))
  const noticed = html.replace(
    /<main\b/i.test(html) ? /<main\b[^>]*>/i : /<body\b[^>]*>|$/i,
    (tag) => tag + notices.map((notice) => `<p ${THEME_NOTICE} role="note">${notice}</p>`).join(''),
  )
  if (original === undefined || /<link[^>]+rel=["']?canonical/i.test(html)) return noticed
  return addToHead(noticed, `<link rel="canonical" href="${escapeHtml(site.links.standalone(original))}">`)
}

function mentions(templates: TemplateFiles, field: string): boolean {
  return [...templates.layouts.values(), ...templates.partials.values()].some(({ source }) => source.includes(field))
}
