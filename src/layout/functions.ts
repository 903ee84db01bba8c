import { formatDay, readDate } from '../formats/date.js'
import { isExternal } from '../formats/url.js'
import type { TemplateFunction } from '../template/templates.js'
import { Html } from '../template/values.js'
import { iconSvg, linkIcon } from './icons.js'
import type { ThemeAssets } from './theme-assets.js'

/** What templates can call besides Go's built-in functions. */
export function templateFunctions(assets: ThemeAssets): Record<string, TemplateFunction> {
  return {
    safeHTML: { parameters: ['string'], call: (html: string) => new Html(html) },
    linkIcon: { parameters: ['string'], call: (name: string) => new Html(linkIcon(name)) },
    icon: { parameters: ['any'], call: (name: unknown) => new Html(typeof name === 'string' ? iconSvg(name) : '') },
    navURL: { parameters: ['string', 'string'], call: navUrl },
    siteURL: { parameters: ['string', 'string'], call: siteUrl },
    formatDate: { parameters: ['any'], call: formatDate },
    asset: { parameters: ['string'], call: (name: string) => assets.hrefOf(name) },
  }
}

function navUrl(base: string, url: string): string {
  return url === '' || url.startsWith('#') || isExternal(url) ? url : siteUrl(base, url)
}

function siteUrl(base: string, path: string): string {
  return `${base.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`
}

function formatDate(date: unknown): unknown {
  const written = date instanceof Date ? date.toISOString() : date
  const [day, otherReading] = typeof written === 'string' ? readDate(written) : []
  return day && !otherReading ? formatDay(day.day) : date
}
