import { own } from '../../formats/document.js'
import { decodeLoosely } from '../../formats/url.js'
import { asText } from '../../formats/values.js'
import type { Collection, JekyllSite } from './site.js'

const STYLES: Record<string, string> = {
  date: '/:categories/:year/:month/:day/:title:output_ext',
  pretty: '/:categories/:year/:month/:day/:title/',
  ordinal: '/:categories/:year/:y_day/:title:output_ext',
  weekdate: '/:categories/:year/W:week/:short_day/:title:output_ext',
  none: '/:categories/:title:output_ext',
}
const DAY = 86_400_000

export function slugify(text: string, mode: 'default' | 'pretty' = 'default'): string {
  const others = mode === 'pretty' ? /[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+/gu : /[^\p{M}\p{L}\p{Nd}]+/gu
  const slug = text.replace(others, '-').replace(/^-|-$/g, '')
  return mode === 'pretty' ? slug : slug.toLowerCase()
}

/** The pattern for the URLs of a collection, or with none, of pages that are no index. */
export function permalinkOf({ config }: JekyllSite, collection?: Collection): string {
  const style = asText(config.permalink) ?? 'date'
  const ofPosts = own(STYLES, style) ?? style
  const ending = /(\/|:output_ext)$/.exec(ofPosts)?.[0] ?? ''
  if (!collection) return `/:path/:basename${ending}`
  return (
    asText(collection.options.permalink) ?? (collection.label === 'posts' ? ofPosts : `/:collection/:path${ending}`)
  )
}

/** A placeholder that has no value stays as it is. */
export function fillPermalink(pattern: string, values: Record<string, string>): string {
  const filled = decodeLoosely(pattern).replace(
    /:([a-z_]*[a-z])/g,
    (written, name: string) => own(values, name) ?? written,
  )
  return `/${filled}`.replaceAll('..', '/').replaceAll('./', '').replace(/\/+/g, '/')
}

/** `clock` is the time on the site's own clock, as if that were UTC. */
export function datePlaceholders(clock: Date): Record<string, string> {
  const [year = '', month = '', day = '', hour = '', minute = '', second = ''] = clock.toISOString().split(/\D/)
  const words = (options: Intl.DateTimeFormatOptions): string =>
    clock.toLocaleString('en-US', { ...options, timeZone: 'UTC' })
  const dayOfYear = (date: Date): number => Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0)) / DAY) + 1
  const weekday = clock.getUTCDay() || 7
  const thursday = new Date(clock.getTime() + (4 - weekday) * DAY)
  return {
    ...{ year, month, day, hour, minute, second },
    short_year: year.slice(2),
    i_month: String(Number(month)),
    i_day: String(Number(day)),
    y_day: String(dayOfYear(clock)).padStart(3, '0'),
    w_year: String(thursday.getUTCFullYear()),
    week: String(Math.ceil(dayOfYear(thursday) / 7)).padStart(2, '0'),
    w_day: String(weekday),
    // These are slow, and seldom used.
    get short_month() {
      return words({ month: 'short' })
    },
    get long_month() {
      return words({ month: 'long' })
    },
    get short_day() {
      return words({ weekday: 'short' })
    },
    get long_day() {
      return words({ weekday: 'long' })
    },
  }
}
