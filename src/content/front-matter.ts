import { type CalendarDate, formatDay, readDate } from '../formats/date.js'
import { type DataDocument, type Fields, isFields, type KeyPath } from '../formats/document.js'
import { asFlag } from '../formats/values.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import { fieldReader } from './field-reader.js'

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
  /** Reached only by its URL: in no navigation, search, sitemap, feed or list for agents. */
  unlisted: boolean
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
  writtenAt: DataDocument['writtenAt']
  placeOf: (path: KeyPath) => Place
}

/** Other tools' fields that keep a page out of search when true, and when false. In lower case. */
const SEARCH_EXCLUDES = ['search_exclude', 'exclude_search', 'excludesearch', 'searchhidden', 'booksearchexclude']
const SEARCH_INCLUDES = ['search', 'searchable', 'pagefind', 'in_search_index']

export function readFrontMatter(
  document: DataDocument | undefined,
  file: string | undefined,
  problems: Problems,
): FrontMatter {
  const reader = fieldReader(document, file, problems)
  const { fields, placeOf, keyOf, valueOf, nested, text, requireText, prose, nestedText, flag } = reader
  const { words, list, commaList } = reader
  const badgeOf = (value: unknown, path: KeyPath): string | undefined =>
    (isFields(value) ? words(value.text, [...path, 'text']) : words(value, path))[0]

  const isDraftUnclear = valueOf('draft') !== undefined && valueOf('draft') !== '' && flag('draft') === undefined
  if (isDraftUnclear) {
    const fix = 'Write "draft: false" to publish it.'
    problems.warn(placeOf([keyOf('draft')]), '"draft" is neither true nor false, so the page counts as a draft', fix)
  }
  const unlisted = flag('unlisted') ?? false
  const isOutOfSearch =
    SEARCH_EXCLUDES.some(flag) ||
    SEARCH_INCLUDES.some((name) => flag(name) === false) ||
    asFlag(nested('search', 'exclude'))
  const date = nestedText('date', 'created') ?? requireText('date')
  const orders = [...['order', 'sidebar_position', 'nav_order', 'weight'].map(text), nested('sidebar', 'order')]

  return {
    title: prose('title'),
    description: prose('description'),
    url: requireText('url'),
    slug: text('slug'),
    id: text('id'),
    layout: text('layout'), // no warning, since it may be a table of another generator's options
    type: text('type'),
    date,
    day: date === undefined ? undefined : readDay(date, () => placeOf([keyOf('date')]), problems),
    draft: flag('draft') ?? (isDraftUnclear || flag('published') === false),
    order: orders.map(Number).find(Number.isFinite),
    label: text('sidebar_label') ?? text('linktitle') ?? text('sidebartitle') ?? nestedText('sidebar', 'label'),
    hidden: unlisted || (flag('hidden') ?? flag('nav_exclude') ?? nested('sidebar', 'hidden') === true),
    unlisted,
    showsChildren: flag('nav_children') ?? true,
    badge:
      badgeOf(valueOf('badge'), [keyOf('badge')]) ?? badgeOf(nested('sidebar', 'badge'), [keyOf('sidebar'), 'badge']),
    keywords: commaList('keywords'),
    boost: readBoost(
      valueOf('boost') ?? nested('search', 'boost'),
      () => placeOf([keyOf(valueOf('boost') === undefined ? 'search' : 'boost')]),
      problems,
    ),
    searchable: !unlisted && !isOutOfSearch,
    noindex: unlisted || (flag('noindex') ?? false),
    aliases: [...list('aliases'), ...list('redirect_from')],
    authors: list(valueOf('author') === undefined ? 'authors' : 'author'),
    tags: [...new Set(commaList('tags'))],
    cover: text('cover') ?? text('image'),
    fields,
    withDates: () => (document?.withDates() ?? {}) as Fields,
    writtenAt: (path) => document?.writtenAt(path),
    placeOf,
  }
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
