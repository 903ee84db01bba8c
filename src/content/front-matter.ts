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
  const fields = isFields(document?.data) ? document.data : {}
  const placeOf = (path: KeyPath): Place => ({ file, line: document?.lineOf(path) })
  const spellings = new Map(Object.keys(fields).map((key) => [key.replace(/[\s\p{Cf}]/gu, '').toLowerCase(), key]))
  const keyOf = (name: string): string => (Object.hasOwn(fields, name) ? name : (spellings.get(name) ?? name))
  const valueOf = (name: string): unknown => own(fields, keyOf(name)) ?? undefined

  function text(name: string): string | undefined {
    const value = valueOf(name)
    if (typeof value === 'string') return value.trim() || undefined
    if (typeof value !== 'number' && typeof value !== 'boolean') return undefined
    return document?.writtenAt([keyOf(name)]) ?? String(value)
  }

  function requireText(name: string): string | undefined {
    const path = [keyOf(name)]
    if (typeof valueOf(name) !== 'object') return text(name)
    problems.warn(placeOf(path), `"${name}" must be text, not a list or a table`, 'Put the value in quotes.')
    // As in `title: [WIP]`.
    return name === 'title' || name === 'description' ? document?.writtenAt(path) : undefined
  }

  function prose(name: string): string | undefined {
    const comment = document?.commentAfter?.(keyOf(name))
    // Two spaces before it and one after it set off a comment that is meant as one.
    if (comment !== undefined && !/^\s{2,}#\s/.test(comment)) {
      const message = `"${name}" ends at "#", which starts a comment`
      const fix = 'Put the value in quotes, or two spaces before a real comment.'
      problems[/^\s*#\s\D/.test(comment) ? 'advise' : 'warn'](placeOf([keyOf(name)]), message, fix)
    }
    return requireText(name)
  }

  /** One or several names, each perhaps a table with a `name`. */
  function words(value: unknown, path: KeyPath): string[] {
    if (Array.isArray(value)) return value.flatMap((item, index) => words(item, [...path, index]))
    if (isFields(value)) return words(own(value, 'name'), [...path, 'name'])
    if (typeof value === 'string') return value.trim() ? [value.trim()] : []
    const isWord = typeof value === 'number' || (typeof value === 'boolean' && typeof path.at(-1) === 'number')
    return isWord ? [document?.writtenAt(path) ?? String(value)] : []
  }

  const nested = (table: string, name: string): unknown => {
    const value = valueOf(table)
    return isFields(value) ? own(value, name) : undefined
  }
  const flag = (name: string): boolean | undefined => toFlag(text(name))
  const list = (name: string): string[] => words(valueOf(name), [keyOf(name)])
  const commaList = (name: string): string[] => words(text(name)?.split(',') ?? valueOf(name), [keyOf(name)])
  const nestedText = (table: string, name: string): string | undefined =>
    words(nested(table, name), [keyOf(table), name])[0]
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
    toFlag(String(nested('search', 'exclude')))
  const date = nestedText('date', 'created') ?? requireText('date')
  const orders = [...['order', 'sidebar_position', 'nav_order', 'weight'].map(text), nested('sidebar', 'order')]

  return {
    title: prose('title'),
    description: prose('description'),
    url: requireText('url'),
    slug: text('slug'),
    id: text('id'),
    layout: text('layout'), // GitBook's is a table of options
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

function toFlag(word = ''): boolean | undefined {
  return /^(true|yes|on|y|1)$/i.test(word) ? true : /^(false|no|off|n|0)$/i.test(word) ? false : undefined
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
