import { formatDay, readDate } from '../formats/date.js'
import { isExternal } from '../formats/url.js'
import { callout } from '../markdown/dialects/callouts.js'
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
    formatDate: { parameters: ['any'], call: (date: unknown) => formatDate(date) },
    formatDateIn: { parameters: ['string', 'any'], call: localDates() },
    fill: { parameters: ['string', 'any'], call: fill },
    calloutKind: { parameters: ['string'], call: (word: string) => callout(word).kind },
    asset: { parameters: ['string'], call: (name: string) => assets.hrefOf(name) },
  }
}

function navUrl(base: string, url: string): string {
  return url === '' || url.startsWith('#') || isExternal(url) ? url : siteUrl(base, url)
}

function siteUrl(base: string, path: string): string {
  return `${base.replace(/\/+$/, '')}/${path.replace(/^\/+/, '')}`
}

function formatDate(date: unknown, format = formatDay): unknown {
  const written = date instanceof Date ? date.toISOString() : date
  const [day, otherReading] = typeof written === 'string' ? readDate(written) : []
  return day && !otherReading ? format(day.day) : date
}

function localDates(): (language: string, date: unknown) => unknown {
  // Making a format takes far longer than using it, and English needs none.
  const formats = new Map([['en', formatDay]])
  return (language, date) => {
    if (!formats.has(language)) formats.set(language, dayFormat(language))
    return formatDate(date, formats.get(language))
  }
}

function dayFormat(language: string): (day: string) => string {
  try {
    // The second language keeps an unknown one from taking on the machine's.
    const format = new Intl.DateTimeFormat([language, 'en'], { dateStyle: 'long', timeZone: 'UTC' })
    return (day) => format.format(new Date(day))
  } catch {
    return formatDay // not a language tag
  }
}

/** Puts a value in place of `{}`, which each language has where its grammar wants it. */
function fill(text: string, value: unknown): string {
  return text.replaceAll('{}', () => (typeof value === 'string' || typeof value === 'number' ? String(value) : ''))
}
