import type { BlogPosting, BreadcrumbList, FAQPage, Organization, Question, TechArticle, WebSite } from 'schema-dts'
import { absoluteUrl } from '../config/config.js'
import { isListed } from '../content/page.js'
import { type Fields, isFields } from '../formats/document.js'
import { type Section, sectionsOf } from '../html/text.js'
import { breadcrumbsOf } from './data/nav-data.js'
import { coverOf } from './data/page-summary.js'
import { excerptOf } from './excerpt.js'
import { hrefOfNode } from './nav-html.js'
import type { PageView, SiteView } from './view.js'

/** The page's JSON-LD, as a whole script element. */
export function linkedDataScript(view: PageView): string {
  const { site, page } = view
  const { schema } = page.matter.fields
  const wanted = [schema].flat()
  const graph = [
    webSite(site),
    organization(site),
    ...(page.url === '/' ? [] : [breadcrumbList(view)]),
    ...(isListed(page) ? [article(view)] : []),
    ...(wanted.includes('FAQPage') ? faqPage(view) : []),
    ...wanted.filter(isFields).flatMap(nodesOf),
  ]
  const json = JSON.stringify({ '@context': 'https://schema.org', '@graph': graph })
  return `<script type="application/ld+json">${json.replaceAll('<', '\\u003c')}</script>`
}

/** A pasted document has a graph of its own, which search engines do not look into where it stands inside ours. */
function nodesOf(document: Fields): unknown[] {
  const { '@graph': graph, '@context': context, ...rest } = document
  if (!Array.isArray(graph) || Object.keys(rest).length > 0) return [document]
  return graph.filter(isFields).map((node) => ({ '@context': context, ...node }))
}

function homeUrl({ config }: SiteView): string {
  return absoluteUrl(config, `${config.basePath}/`)
}

function webSite(site: SiteView): WebSite {
  const url = homeUrl(site)
  const { siteName: name, lang: inLanguage } = site.config
  return { '@type': 'WebSite', '@id': `${url}#website`, name, url, inLanguage, publisher: publisher(site) }
}

function publisher(site: SiteView): { '@id': string } {
  return { '@id': `${homeUrl(site)}#organization` }
}

function organization(site: SiteView): Organization {
  const { config, chrome } = site
  const { name, url, same_as } = config.organization
  return {
    '@type': 'Organization',
    ...publisher(site),
    name: name || config.siteName,
    url: url || homeUrl(site),
    logo: absoluteUrl(config, chrome.organizationLogoHref || chrome.logoHref) || undefined,
    sameAs: same_as.length ? same_as : undefined,
  }
}

function breadcrumbList(view: PageView): BreadcrumbList {
  return {
    '@type': 'BreadcrumbList',
    itemListElement: breadcrumbsOf(view).map((node, index) => ({
      '@type': 'ListItem',
      position: index + 1,
      name: node.title,
      item: absoluteUrl(view.site.config, hrefOfNode(view.site, node)),
    })),
  }
}

function article(view: PageView): TechArticle | BlogPosting {
  const { site, page } = view
  const { authors, tags, day, type } = page.matter
  return {
    '@type': page.blog || page.layout === 'post' || type === 'post' ? 'BlogPosting' : 'TechArticle',
    headline: page.title,
    description: excerptOf(site, page) || undefined,
    url: absoluteUrl(site.config, site.links.hrefOf(page)),
    image: absoluteUrl(site.config, coverOf(view)) || undefined,
    datePublished: day?.day,
    dateModified: site.updatedOn(page),
    keywords: tags.join(', ') || undefined,
    author: authors.length ? authors.map((name) => ({ '@type': 'Person', name })) : publisher(site),
    publisher: publisher(site),
  }
}

const ASKS = /[?？؟]$/

/**
 * Each heading below the title that has text under it is a question. One with none only groups others, and one that
 * asks nothing, below one that does, is a part of that answer.
 */
function faqPage({ site, page, content }: PageView): FAQPage[] {
  const sections = sectionsOf(content ?? '').slice(1)
  const hasTitle = sections.filter(({ depth }) => depth === 1).length === 1 || !ASKS.test(sections[0]?.heading ?? '')
  const found: Section[] = []
  for (const section of sections.slice(hasTitle && sections[0]?.depth === 1 ? 1 : 0)) {
    const last = found.at(-1)
    if (last && section.depth > last.depth && ASKS.test(last.heading) && !ASKS.test(section.heading))
      last.text = `${last.text} ${section.heading} ${section.text}`.trim()
    else found.push(section)
  }
  const mainEntity = found
    .filter(({ text }) => text)
    .map(({ heading, text }): Question => ({
      '@type': 'Question',
      name: heading,
      acceptedAnswer: { '@type': 'Answer', text },
    }))
  if (mainEntity.length > 0) return [{ '@type': 'FAQPage', mainEntity }]
  if (content !== undefined)
    site.problems.warn(page.matter.placeOf(['schema']), 'this FAQ has no questions', 'Write each as a heading.')
  return []
}
