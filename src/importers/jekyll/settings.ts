import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { PlacedFields } from '../../formats/document.js'
import { encodePath } from '../../formats/url.js'
import { asText, asTexts } from '../../formats/values.js'
import { ImportedSettings, Setting, type TopLink } from '../setting.js'
import { type DataMenu, topMenuOf } from './data-nav.js'
import { formerLocation } from './dialect.js'
import { loadDocument } from './pages.js'
import { permalinkOf } from './permalinks.js'
import type { JekyllSite } from './site.js'
import { type LoadedDocument, titleOf } from './variables.js'

/** For each of our keys, where Jekyll or a common theme has it. The first that is set wins. */
const SOURCES = {
  site_name: ['title', 'name', 'site_title'],
  logo: ['logo', 'jekyll_vitepress.branding.logo.default'],
  favicon: ['favicon_ico', 'favicon'],
  footer_text: ['footer_content', 'copyright'],
  repo_url: ['gh_edit_repository'],
}

/** `blogUrl` is where the posts are listed, and `redirecting` has the pages with a `redirect_to`. */
export function jekyllSettings(
  site: JekyllSite,
  tree: FileTree,
  { menus, blogUrl, redirecting }: { menus: DataMenu[]; blogUrl: string | undefined; redirecting: LoadedDocument[] },
): PlacedFields {
  const config = new Setting(site.config, site.placeOf)
  const first = (...keys: string[]): Setting =>
    keys.map((key) => config.get(...key.split('.'))).find(({ text }) => text) ?? config
  const settings = new ImportedSettings()
  if (tree.kind(joinPath(site.folder, 'favicon.ico'))) settings.set('favicon', config, 'favicon.ico')
  for (const [key, sources] of Object.entries(SOURCES)) settings.set(key, first(...sources))

  const { url, baseurl } = formerLocation(site)
  if (/^https?:/.test(url)) settings.set('site_url', config.get('url'), url + baseurl)
  if (baseurl) settings.set('base_path', config.get('baseurl'), baseurl)
  const lang = first('lang', 'locale')
  settings.set('lang', lang, lang.text?.replace('_', '-'))
  const google = first('ga_tracking', 'google_analytics', 'analytics.google.tracking_id', 'analytics.google.id')
  const tag = /\bG-\w+/.exec(google.text ?? '')?.[0]
  if (tag) settings.set('analytics.google', google, tag)
  settings.set('search.enabled', config, config.get('search_enabled').flag)
  if (blogUrl) {
    const source = site.collections[0]!.path
    settings.set('sections', config, [{ source, type: 'blog', base_url: blogUrl }])
    settings.set('feed.enabled', config, true)
  }
  for (const { url: from, file, fields } of redirecting) {
    settings.set(['redirects', from], { place: { file, line: 1 } }, asTexts(fields.redirect_to)[0])
  }

  const fromMenu = topMenuOf(menus)?.entries.map(({ title, link = '', file, line }) => ({
    title,
    url: link,
    place: { file, line },
  }))
  const auxiliary = config
    .get('aux_links')
    .entries.flatMap(([title, { texts, place }]) => (texts[0] ? { title, url: texts[0], place } : []))
  settings.setLinks(['topnav'], [...(fromMenu ?? headerLinks(site, tree, config, blogUrl === '/')), ...auxiliary])
  return settings
}

/** The list of posts is on the home page if the theme has it there, else where their URLs start. */
export function blogUrlOf(site: JekyllSite, tree: FileTree): string | undefined {
  const posts = site.collections[0]!
  if (tree.list(joinPath(site.folder, posts.path)).length === 0) return undefined
  const home = topPages(site, tree).find(({ url }) => url === '/')
  if (home?.fields.layout === 'home' && !home.fields.hero && !site.theme.includes('just-the-docs')) return '/'
  return `/${/^\/?([\w-]+)\//.exec(permalinkOf(site, posts))?.[1] ?? 'blog'}/`
}

function topPages(site: JekyllSite, tree: FileTree): LoadedDocument[] {
  return tree
    .list(site.folder)
    .filter(({ name }) => !/^[._]/.test(name) && (MARKDOWN_EXTENSION.test(name) || name === 'index.html'))
    .flatMap(({ name }) => loadDocument(site, tree, joinPath(site.folder, name)) ?? [])
}

/** Minima's header has the pages that the config names, or else all that have a title. */
function headerLinks(site: JekyllSite, tree: FileTree, config: Setting, isBlog: boolean): TopLink[] {
  const named = [...config.get('header_pages').texts, ...config.get('minima', 'nav_pages').texts]
  const pages =
    isBlog && named.length === 0
      ? topPages(site, tree).filter(({ url, fields }) => !/^\/(404.*)?$/.test(url) && fields.title)
      : named.flatMap((path) => loadDocument(site, tree, joinPath(site.folder, path)) ?? [])
  return pages.map((page) => ({
    title: asText(page.fields.title) ?? titleOf(page) ?? page.path,
    url: encodePath(page.url),
    place: { file: page.file },
  }))
}
