import { absoluteUrl } from '../../config/config.js'
import { NOT_FOUND_URL } from '../../content/page.js'
import { textOf } from '../../html/text.js'
import type { Reference } from '../../links/dead-links.js'
import { editUrlOf } from '../../links/remote-url.js'
import type { Heading } from '../../markdown/rendered.js'
import { Html, Struct, type StructType } from '../../template/values.js'
import { type Article, formatArticle, formatArticleUnderTitle } from '../article.js'
import { linkedDataScript } from '../linked-data.js'
import type { PageView } from '../view.js'
import { docsLink } from './docs-link.js'
import { HOME_FIELDS } from './home-data.js'
import { NAV_FIELDS } from './nav-data.js'
import { coverOf, SUMMARY_FIELDS } from './page-summary.js'
import { alternativeData, SITE_FIELDS } from './site-fields.js'

const HEADING: StructType<Article['outline'][number]> = {
  fields: { Depth: ({ depth }) => depth, Slug: ({ id }) => id, Text: ({ text }) => text },
}

const PAGE: StructType<PageView> = {
  fields: {
    ...SITE_FIELDS,
    ...SUMMARY_FIELDS,
    ...NAV_FIELDS,
    ...HOME_FIELDS,
    DocsLink: docsLink,
    Content: ({ content = '' }) => new Html(content),
    Article: (view) => new Html(view.content === undefined ? '' : articleOf(view).html),
    Headings: (view) => headingsOf(view).map(headingData),
    Outline: (view) => articleOf(view).outline.map(headingData),
    CurrentPath: ({ site, page }) => site.links.hrefOf(page),
    Layout: ({ page }) => page.layout,
    Generated: ({ page }) => page.generated !== undefined,
    Empty: ({ content = '' }) => isEmpty(content),
    EditURL: ({ site: { config, alternatives }, page, page: { source } }) =>
      source && !alternatives.newestOf(page) ? editUrlOf(config, source.realFile) : '',
    LastUpdated: ({ site, page }) => site.updatedOn(page) ?? '',
    MarkdownURL: ({ site, page }) => {
      const copy = site.markdownCopies.get(page)
      return copy === undefined ? '' : site.links.hrefOf({ url: `/${copy}` })
    },
    CanonicalURL: ({ site, page }) =>
      site.config.origin && page.url !== NOT_FOUND_URL
        ? absoluteUrl(site.config, site.alternatives.originalOf(page) ?? site.links.hrefOf(page))
        : '',
    ImageURL: (view) => absoluteUrl(view.site.config, coverOf(view)),
    JSONLD: (view) => new Html(linkedDataScript(view)),
    Versions: ({ site, page }) => site.alternatives.versionsOf(page).map(alternativeData),
    Languages: ({ site, page }) => site.alternatives.languagesOf(page).map(alternativeData),
    Translations: ({ site, page }) =>
      site.alternatives
        .translationsOf(page)
        .map((other) => alternativeData({ ...other, href: absoluteUrl(site.config, other.href) })),
    NewestVersion: ({ site, page }) => {
      const newest = site.alternatives.newestOf(page)
      return newest && alternativeData(newest)
    },
    Untranslated: ({ site, page }) => site.alternatives.originalOf(page) !== undefined,
  },
  methods: {
    ArticleUnder: ({ content = '' }, title) => new Html(formatArticleUnderTitle(content, title)),
    Link: (view, written) => resolveField(view, 'link', written),
    Image: (view, written) => resolveField(view, 'image', written),
  },
}

/** The dot of a layout. */
export function pageData(view: PageView): Struct<PageView> {
  return new Struct(PAGE, view)
}

/** Kept on the view: in a weak map, each article would last until the next full collection of garbage. */
function articleOf(view: PageView): Article {
  return (view.article ??= formatArticle(view.content ?? '', view.page.banner ?? view.page.title, headingsOf(view)))
}

/** Whether a body shows nothing but its title, as where its content was another generator's component. */
function isEmpty(content: string): boolean {
  if (/<(?:p|img|svg|video|iframe|script|form)\b/i.test(content)) return false
  return textOf(content.replace(/<h1\b.*?<\/h1>/s, '')) === ''
}

function headingsOf({ site, page }: PageView): Heading[] {
  return site.renderedOf(page)?.headings ?? [{ depth: 1, id: '', text: page.title, source: '' }]
}

function headingData(heading: Article['outline'][number]): Struct {
  return new Struct(HEADING, heading)
}

/** Resolves a URL from the front matter as if it stood in the page. */
function resolveField({ site, page }: PageView, kind: Reference['kind'], written: string): string {
  const place = page.matter.placeOf(pathToValue(page.matter.fields, written) ?? [])
  return site.links.resolve({ ...place, kind, written }, page).href
}

function pathToValue(data: unknown, wanted: string): string[] | undefined {
  if (data === wanted) return []
  for (const [key, value] of typeof data === 'object' && data !== null ? Object.entries(data) : []) {
    const path = pathToValue(value, wanted)
    if (path) return [key, ...path]
  }
  return undefined
}
