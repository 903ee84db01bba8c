import { urlSegments } from '../../content/names.js'
import { isListed, newestFirst, type Page } from '../../content/page.js'
import { parentPath } from '../../files/paths.js'
import { DATA_EXTENSION } from '../../formats/data-file.js'
import type { Fields } from '../../formats/document.js'
import { Struct, type StructType } from '../../template/values.js'
import { excerptOf } from '../excerpt.js'
import { oncePer, type PageView, type SiteView } from '../view.js'
import { record } from './record.js'

const WORDS_A_MINUTE = 200
const TITLES_OF_FOLDER = 4
const NOT_EXTRA = new Set(['title', 'description', 'url', 'layout', 'date', 'draft'])

/** What templates know of any page, be it the current one or one in a list. */
export const SUMMARY_FIELDS: StructType<PageView>['fields'] = {
  Title: ({ page }) => page.title,
  Description: ({ page }) => page.matter.description ?? '',
  Excerpt: ({ site, page }) => (page.generated === 'folder' ? contentsOf(site, page) : excerptOf(site, page)),
  URL: ({ site, page }) => site.links.hrefOf(page),
  Date: ({ page }) => page.matter.date ?? '',
  Day: ({ page }) => page.matter.day?.day ?? '',
  Extra: ({ page }) => extraOf(page),
  Section: ({ page }) => sectionOf(page),
  Author: ({ page }) => page.matter.authors.join(', '),
  Tags: ({ page }) => page.matter.tags,
  TagLinks: ({ site, page }) =>
    page.matter.tags.map((tag) => {
      const tagPage = site.tagPageOf(page, tag)
      return record({ Title: tag, URL: tagPage ? site.links.hrefOf(tagPage) : '' })
    }),
  Cover: (view) => coverOf(view),
  ReadingTime: ({ page }) => {
    const words = page.source?.body.match(/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]{1,2}|\w+|[^\s\w]{3,}/gu) ?? []
    return Math.max(1, Math.round(words.length / WORDS_A_MINUTE))
  },
}

const SUMMARY: StructType<PageView> = { fields: SUMMARY_FIELDS }

export function pageSummary(site: SiteView, page: Page): Struct<PageView> {
  return new Struct(SUMMARY, { site, page })
}

/** Every listed page but the home page: dated ones first, newest first, then by title. */
export const allPages = oncePer((site: SiteView) =>
  site.pages
    .filter((page) => isListed(page) && page.url !== '/')
    .sort((a, b) => newestFirst(a, b) || Buffer.compare(Buffer.from(a.title), Buffer.from(b.title)))
    .map((page) => pageSummary(site, page)),
)

export function sectionOf({ mount, source }: Page): string {
  const folder = parentPath(source?.stem ?? '')
  return (mount.isFile ? '' : mount.url.split('/')[1]) || (urlSegments(folder)[0] ?? '')
}

/** A folder with no page of its own is described by the first titles in it. */
function contentsOf(site: SiteView, page: Page): string {
  const children = site.navigation.nodeOf(page)?.children ?? []
  const titles = children.slice(0, TITLES_OF_FOLDER).map(({ title }) => title)
  return titles.join(' · ') + (children.length > titles.length ? ' …' : '')
}

export function coverOf({ site, page }: PageView): string {
  const { cover, placeOf, fields } = page.matter
  if (cover === undefined) return ''
  return site.links.resolve(
    { ...placeOf(['cover' in fields ? 'cover' : 'image']), kind: 'image', written: cover },
    page,
  ).href
}

const extraOf = oncePer((page: Page): Fields =>
  Object.fromEntries(Object.entries(page.matter.withDates()).filter(([key]) => isData(page) || !NOT_EXTRA.has(key))),
)

/** Whether a page is made of a data file. All of that is its `.Extra`. */
function isData({ source }: Page): boolean {
  return DATA_EXTENSION.test(source?.file ?? '')
}
