import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { Fields, KeyPath, PlacedFields } from '../../formats/document.js'
import { encodePath } from '../../formats/url.js'
import type { Place } from '../../problems/problem.js'
import { tableOf, textOf, textsOf, valueAt } from '../yaml-values.js'
import { type DataMenu, topMenuOf } from './data-nav.js'
import { formerLocation } from './dialect.js'
import { loadDocument } from './pages.js'
import { permalinkOf } from './permalinks.js'
import type { JekyllSite } from './site.js'
import { type LoadedDocument, titleOf } from './variables.js'

/** For each of our keys, where Jekyll or a common theme has it. The first that is set wins. */
const SOURCES: Record<string, string[]> = {
  site_name: ['title', 'name'],
  lang: ['lang', 'locale'],
  logo: ['logo', 'jekyll_vitepress.branding.logo.default'],
  favicon: ['favicon_ico', 'favicon'],
  footer_text: ['footer_content', 'copyright'],
  repo_url: ['gh_edit_repository'],
}

interface TopLink extends Place {
  title: string
  url?: string
}

/** `redirecting` has the pages with a `redirect_to`. */
export function jekyllSettings(
  site: JekyllSite,
  tree: FileTree,
  menus: DataMenu[],
  redirecting: LoadedDocument[],
): PlacedFields {
  const { config } = site
  const sourceOf = (key: PropertyKey | undefined): KeyPath | undefined =>
    SOURCES[String(key)]?.map((path) => path.split('.')).find((path) => textOf(valueAt(config, ...path)))
  const plain = Object.keys(SOURCES).map(
    (key) => [key, textOf(valueAt(config, ...((sourceOf(key) as string[]) ?? [key, ''])))] as const,
  )
  const { lang, favicon, ...data } = Object.fromEntries(plain)
  const { url, baseurl } = formerLocation(site)
  const blog = blogOf(site, tree)
  const topnav = topLinks(site, tree, menus, blog?.base_url === '/')
  const google = /\bG-\w+/.exec(JSON.stringify([config.ga_tracking, config.google_analytics, config.analytics]))?.[0]
  const redirects = new Map(redirecting.map((page) => [page.url, page]))

  return {
    data: {
      ...data,
      lang: lang?.replace('_', '-'),
      favicon: favicon ?? (tree.kind(joinPath(site.folder, 'favicon.ico')) && 'favicon.ico'),
      site_url: /^https?:/.test(url) ? url + baseurl : undefined,
      base_path: baseurl || undefined,
      topnav: topnav.map(({ title, url }) => ({
        title,
        url,
        icon: /^https:\/\/github\.com\//.test(url ?? '') ? 'github' : '',
      })),
      sections: blog && [blog],
      redirects: Object.fromEntries([...redirects].map(([from, { fields }]) => [from, textsOf(fields.redirect_to)[0]])),
      search: config.search_enabled === false ? { enabled: false } : undefined,
      feed: blog && { enabled: true },
      analytics: google && { google },
    },
    placeOf([key, inner]) {
      const listed = key === 'topnav' ? topnav[Number(inner)] : key === 'redirects' && redirects.get(String(inner))
      return listed
        ? { file: listed.file, line: 'line' in listed ? listed.line : 1 }
        : site.placeOf(sourceOf(key) ?? [])
    },
  }
}

/** The list of posts is on the home page if the theme has it there, else where their URLs start. */
function blogOf(site: JekyllSite, tree: FileTree): (Fields & { base_url: string }) | undefined {
  const posts = site.collections.find(({ label }) => label === 'posts')!
  if (tree.list(joinPath(site.folder, posts.path)).length === 0) return undefined
  const home = topPages(site, tree).find(({ url }) => url === '/')
  const isOnHome = home?.fields.layout === 'home' && !home.fields.hero && !site.theme.includes('just-the-docs')
  const start = /^\/?([\w-]+)\//.exec(permalinkOf(site, posts))?.[1]
  return { source: posts.path, type: 'blog', base_url: isOnHome ? '/' : `/${start ?? 'blog'}/` }
}

function topPages(site: JekyllSite, tree: FileTree): LoadedDocument[] {
  return tree
    .list(site.folder)
    .filter(({ name }) => !/^[._]/.test(name) && (MARKDOWN_EXTENSION.test(name) || name === 'index.html'))
    .flatMap(({ name }) => loadDocument(site, tree, joinPath(site.folder, name)) ?? [])
}

function topLinks(site: JekyllSite, tree: FileTree, menus: DataMenu[], isBlog: boolean): TopLink[] {
  const { config } = site
  const fromMenu = topMenuOf(menus)?.entries.map(({ title, link, file, line }) => ({ title, url: link, file, line }))
  // Minima's header has the pages that the config names, or else all that have a title.
  const named = textsOf(config.header_pages ?? valueAt(config, 'minima', 'nav_pages'))
  const pages = named.flatMap((path) => loadDocument(site, tree, joinPath(site.folder, path)) ?? [])
  const titled =
    isBlog && named.length === 0 ? topPages(site, tree).filter(({ url, fields }) => url !== '/' && fields.title) : []
  const fromPages = [...pages, ...titled].map((page) => {
    return {
      title: textOf(page.fields.title) ?? titleOf(page) ?? page.path,
      url: encodePath(page.url),
      file: page.file,
    }
  })
  const auxiliary = Object.entries(tableOf(config.aux_links)).map(([title, urls]) => {
    return { title, url: textsOf(urls)[0], ...site.placeOf(['aux_links', title]) }
  })
  return [...(fromMenu ?? fromPages), ...auxiliary]
}
