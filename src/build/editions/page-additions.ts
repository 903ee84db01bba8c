import { NOT_FOUND_URL, type Page } from '../../content/page.js'
import { escapeHtml } from '../../html/escape.js'
import { addBeforeScripts, addToHead } from '../../html/head.js'
import { directionOf } from '../../layout/strings.js'
import type { TemplateFiles } from '../../layout/template-files.js'
import type { SiteView } from '../../layout/view.js'
import { notFoundRelay } from '../../outputs/not-found-relay.js'

export interface Neighbours {
  /** The paths of the languages that are not at the root. */
  languagePaths: string[]
  /** The code of the language that untranslated pages are in. */
  originalLanguage: string
}

const THEME_NOTICE = 'class="ui-notice"'

/** What languages and versions need in a document, whichever layout it has. An old release's may know of neither. */
export function withAdditions(
  html: string,
  page: Page,
  site: SiteView,
  templates: TemplateFiles,
  { languagePaths, originalLanguage }: Neighbours,
): string {
  const { relatives, strings, links } = site
  if (page.url === NOT_FOUND_URL) return relayingToLanguages(html, site, languagePaths)

  const isUnsaid = (field: string): boolean => !html.includes(THEME_NOTICE) && !mentions(templates, field)
  const [newest, original] = [relatives.newestOf(page), relatives.originalOf(page)]
  let result = html
  if (original !== undefined) {
    if (isUnsaid('.Untranslated')) result = withNotice(result, escapeHtml(strings.untranslated ?? ''))
    result = asStandIn(result, links.standalone(original), originalLanguage)
  }
  if (newest && isUnsaid('.NewestVersion')) {
    const link = `<a href="${escapeHtml(newest.href)}">${escapeHtml(newest.title)}</a>`
    result = withNotice(result, `${escapeHtml(strings.old_version ?? '')} ${link}`)
  }
  return result
}

function relayingToLanguages(html: string, { config }: SiteView, languagePaths: string[]): string {
  if (config.languagePath || languagePaths.length === 0) return html
  const folders = JSON.stringify(languagePaths.map((path) => `${config.basePath}${path}/`))
  const choice = `${folders}.find((folder) => location.pathname.startsWith(folder))?.concat('404.html')`
  return addBeforeScripts(html, notFoundRelay(choice))
}

/** English in an Arabic page must not run right to left, nor be read aloud as Arabic. */
function asStandIn(html: string, canonical: string, language: string): string {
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

function mentions(templates: TemplateFiles, field: string): boolean {
  return [...templates.layouts.values(), ...templates.partials.values()].some(({ source }) => source.includes(field))
}
