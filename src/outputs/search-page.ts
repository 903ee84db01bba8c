import { MARKDOWN_EXTENSION, splitPrefix } from '../content/names.js'
import { trailOf } from '../content/nav-node.js'
import type { Page } from '../content/page.js'
import { fileName, parentPath } from '../files/paths.js'
import { encodePath } from '../formats/url.js'
import { escapeHtml } from '../html/escape.js'
import { sectionsOf, textOf } from '../html/text.js'
import { homeText } from '../layout/data/home-data.js'
import type { SiteView } from '../layout/view.js'
import { isAboutChanges } from '../search/asides.js'
import type { SearchPage } from '../search/search-page.js'

const BOOST = { unlisted: 0.8, generated: 0.8 }
const EXCLUDED = 'data-search-exclude'
const GENERATED_NOTICE = /<!--[^>]*\b(?:auto-?generated|generated (?:by|from|file)|do not edit)/i
const LINK = /<a href="(\/[^"]*)"[^<>]*>(?:([^<&]{1,80})|(.{1,160}?))<\/a>/g
const ABBREVIATION = /<abbr title="([^"]{1,80})">([^<]{1,12})</g

/** A page's text, and what the rest of the site says of it. */
export function searchPage(site: SiteView, page: Page): SearchPage {
  const { matter, source } = page
  const html = site.bodyOf(page).html()
  // The built-in home layout shows words of the front matter above the body.
  const showsHero = page.layout === 'home' && !site.layouts.isOwn('home')
  const node = site.navigation.nodeOf(page)
  const stem = source?.stem ?? ''
  const name = splitPrefix(fileName(source?.isIndex ? parentPath(stem) : stem)).name.replace(/[_-]/g, ' ')
  const isGenerated =
    !MARKDOWN_EXTENSION.test(source?.realFile ?? '') || GENERATED_NOTICE.test(source?.body.slice(0, 300) ?? '')
  return {
    url: encodePath(page.url.slice(1)),
    title: page.title,
    description: matter.description ?? '',
    sections: sectionsOf(
      showsHero ? `<p>${escapeHtml(homeText({ site, page }))}</p>${html}` : html,
      html.includes(EXCLUDED) ? EXCLUDED : undefined,
    ),
    place: trailOf(node?.parent).flatMap((above) => (above.parent || above.page?.url !== '/' ? above.title : [])),
    names: node && node.title !== page.title ? [name, node.title] : [name],
    keywords: [...matter.keywords, ...(page.blog ? [] : matter.tags)],
    boost: matter.boost * (site.navigation.lists(page) ? 1 : BOOST.unlisted) * (isGenerated ? BOOST.generated : 1),
    isAside: page.blog !== undefined || isAboutChanges(stem),
    links: linksIn(html, `${site.config.basePath}/`),
    abbreviations: [...html.matchAll(ABBREVIATION)].map(([, long = '', short = '']) => [textOf(short), textOf(long)]),
  }
}

function linksIn(html: string, root: string): SearchPage['links'] {
  const links: SearchPage['links'] = []
  for (const [, href = '', plain, markup = ''] of html.matchAll(LINK)) {
    if (href.startsWith(root)) links.push([href.slice(root.length).replaceAll('&amp;', '&'), plain ?? textOf(markup)])
  }
  return links
}
