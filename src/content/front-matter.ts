import { type CalendarDate, formatDay, readDate } from '../formats/date.js'
import { type DataDocument, type Fields, isFields, type KeyPath, own } from '../formats/document.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'

/** The fields that mean something to the builder. Other tools' spellings of them are settled here. */
export interface FrontMatter {
  title?: string
  description?: string
  url?: string
  slug?: string
  id?: string
  layout?: string
  type?: string
  /** As written. */
  date?: string
  day?: CalendarDate
  draft: boolean
  order?: number
  label?: string
  hidden: boolean
  showsChildren: boolean
  badge?: string
  searchable: boolean
  keywords: string[]
  /** Multiplies its score in the search. */
  boost: number
  noindex: boolean
  aliases: string[]
  authors: string[]
  tags: string[]
  cover?: string
  /** Every field, with its own type. */
  fields: Fields
  withDates: () => Fields
  placeOf: (path: KeyPath) => Place
}

export function readFrontMatter(
  document: DataDocument | undefined,
  file: string | undefined,
  problems: Problems,
): FrontMatter {
  const fields = isFields(document?.data) ? document.data : {}
  const placeOf = (path: KeyPath): Place => ({ file, line: document?.lineOf(path) })
  const spellings = new Map(Object.keys(fields).map((key) => [key.trim().toLowerCase(), key]))
  const keyOf = (name: string): string => (Object.hasOwn(fields, name) ? name : (spellings.get(name) ?? name))
  const valueOf = (name: string): unknown => own(fields, keyOf(name)) ?? undefined

  function text(name: string): string | undefined {
    const value = valueOf(name)
    if (typeof value === 'string') return value.trim() || undefined
    if (typeof value !== 'number' && typeof value !== 'boolean') return undefined
    return document?.writtenAt(keyOf(name)) ?? String(value)
  }

  function requireText(name: string): string | undefined {
    if (typeof valueOf(name) === 'object') {
      problems.error(
        placeOf([keyOf(name)]),
        `"${name}" must be text, not a list or a table`,
        'Put the value in quotes.',
      )
    }
    return text(name)
  }

  function flag(name: string): boolean | undefined {
    const word = text(name) ?? ''
    return /^(true|yes|on|y|1)$/i.test(word) ? true : /^(false|no|off|n|0)$/i.test(word) ? false : undefined
  }

  if (valueOf('draft') !== undefined && valueOf('draft') !== '' && flag('draft') === undefined) {
    problems.error(placeOf([keyOf('draft')]), '"draft" must be true or false')
  }
  const nested = (table: string, name: string): unknown => {
    const value = valueOf(table)
    return isFields(value) ? own(value, name) : undefined
  }
  const date = words(nested('date', 'created'))[0] ?? requireText('date')
  const orders = [...['order', 'sidebar_position', 'nav_order', 'weight'].map(text), nested('sidebar', 'order')]

  return {
    title: requireText('title'),
    description: requireText('description'),
    url: requireText('url'),
    slug: text('slug'),
    id: text('id'),
    layout: text('layout'), // GitBook's is a table of options
    type: text('type'),
    date,
    day: date === undefined ? undefined : readDay(date, () => placeOf([keyOf('date')]), problems),
    draft: flag('draft') ?? flag('published') === false,
    order: orders.map(Number).find(Number.isFinite),
    label: text('sidebar_label') ?? text('linktitle') ?? text('sidebartitle') ?? words(nested('sidebar', 'label'))[0],
    hidden: flag('hidden') ?? flag('nav_exclude') ?? flag('unlisted') ?? nested('sidebar', 'hidden') === true,
    showsChildren: flag('nav_children') ?? true,
    badge: [valueOf('badge'), nested('sidebar', 'badge')].flatMap((badge) =>
      words(isFields(badge) ? badge.text : badge),
    )[0],
    searchable: flag('search') ?? nested('search', 'exclude') !== true,
    keywords: words(text('keywords')?.split(',') ?? valueOf('keywords')),
    boost: readBoost(
      valueOf('boost') ?? nested('search', 'boost'),
      () => placeOf([keyOf(valueOf('boost') === undefined ? 'search' : 'boost')]),
      problems,
    ),
    noindex: flag('noindex') ?? false,
    aliases: [...words(valueOf('aliases')), ...words(valueOf('redirect_from'))],
    authors: words(valueOf('author') ?? valueOf('authors')),
    tags: [...new Set(words(text('tags')?.split(',') ?? valueOf('tags')))],
    cover: text('cover') ?? text('image'),
    fields,
    withDates: () => (document?.withDates() ?? {}) as Fields,
    placeOf,
  }
}

/** One or several names, each perhaps a table with a `name`. */
function words(value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap(words)
  if (isFields(value)) return words(own(value, 'name'))
  return (typeof value === 'string' && value.trim()) || typeof value === 'number' ? [String(value).trim()] : []
}

function readBoost(value: unknown, place: () => Place, problems: Problems): number {
  const boost = typeof value === 'string' ? Number(value) : (value ?? 1)
  if (typeof boost === 'number' && boost > 0 && Number.isFinite(boost)) return boost
  problems.warn(
    place(),
    '"boost" must be a number above 0, so it is ignored',
    'Write 2 to rank the page higher, or 0.5 for lower.',
  )
  return 1
}

function readDay(written: string, place: () => Place, problems: Problems): CalendarDate | undefined {
  const days = readDate(written)
  if (days.length === 1) return days[0]
  if (days.length === 0) {
    problems.warn(place(), `"${written}" is not a date, so the page counts as undated`, 'Write it like 2026-03-05.')
  } else {
    const message = `the date "${written}" is ambiguous, so the page counts as undated`
    problems.warn(place(), message, `Write ${days.map(({ day }) => `${day} for ${formatDay(day)}`).join(', or ')}.`)
  }
  return undefined
}
