import { decodeHTMLAttribute } from 'entities/decode'
import type { Page } from '../content/page.js'
import { decodeLoosely, isExternal, splitUrl } from '../formats/url.js'
import type { Place } from '../problems/problem.js'
import { oncePer, type SiteView } from './view.js'

/** It passes over whatever may only quote a tag, and matches that even if unclosed, so no text is read twice. */
const TAG =
  /<!--[^]*?(?:-->|$)|<(style|textarea|template|pre)\b[^]*?(?:<\/\1|$)|<(script\b[^>]*)[^]*?(?:<\/script|$)|<((?:a|link|img|source|iframe)\s[^>]*)/gi
const URL_ATTRIBUTE = /\s(?:href|src)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i

/** By the URL from the site's root; with the first page that has it. */
const foundIn = oncePer<SiteView, Map<string, { written: string; page: Page; kind: 'link' | 'image' }>>(() => new Map())

/** Notes the URLs that a site's own layout wrote into a document. All others were checked when they were resolved. */
export function noteLayoutLinks(site: SiteView, page: Page, html: string): void {
  if (!site.layouts.hasOwn) return
  const found = foundIn(site)
  for (const [, , script, other] of html.matchAll(TAG)) {
    const tag = script ?? other ?? ''
    const written = decodeHTMLAttribute(URL_ATTRIBUTE.exec(tag)?.slice(1).join('') ?? '').trim()
    if (!written || found.has(written) || isExternal(written) || site.links.hasResolved(written)) continue
    const id = written.startsWith('#') && decodeLoosely(written.slice(1))
    if (id !== false && [`"${id}"`, `'${id}'`].some((value) => html.includes(`id=${value}`))) continue
    const base = `https://site${site.links.hrefOf(page)}`
    const url = URL.canParse(written, base) ? new URL(written, base) : undefined
    const key = url && url.pathname + url.hash
    if (key && !found.has(key)) found.set(key, { written, page, kind: /^img/i.test(tag) ? 'image' : 'link' })
  }
}

/** Call once all files are registered, and before the anchors are checked. */
export function checkLayoutLinks(site: SiteView): void {
  const reported = new Set<string>()
  for (const [url, { written, page, kind }] of foundIn(site)) {
    if (reported.has(written)) continue
    const bare = written.startsWith(`${site.config.basePath}/`) ? written.slice(site.config.basePath.length) : written
    const place = (): Place =>
      site.layouts.placeOf([written, bare, splitUrl(bare).path]) ?? { file: page.source?.realFile }
    if (!site.links.checkUrl(url, () => ({ ...place(), kind, written }))) reported.add(written)
  }
}
