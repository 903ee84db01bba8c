import { Html, type Struct, type StructType } from '../../template/values.js'
import type { ConfigLink } from '../chrome.js'
import { directionOf } from '../strings.js'
import { faviconOf, scriptsOf, stylesheetsOf, themeScriptOf, UI_FOLDER, uiFiles } from '../ui.js'
import type { Alternative, PageView } from '../view.js'
import { envData } from './env-data.js'
import { allPages } from './page-summary.js'
import { record } from './record.js'

/** The fields that are the same on every page. */
export const SITE_FIELDS: StructType<PageView>['fields'] = {
  SiteName: ({ site }) => site.config.siteName,
  BasePath: ({ site }) => site.config.basePath,
  SiteURL: ({ site: { config } }) => (config.origin ? config.origin + config.basePath : ''),
  RepoURL: ({ site }) => site.config.remote?.url ?? '',
  Lang: ({ site }) => site.config.lang,
  OriginalLang: ({ site }) => site.alternatives.originalLanguage,
  Dir: ({ site }) => directionOf(site.config.lang),
  Strings: ({ site }) => site.strings,
  Site: ({ site }) => site.config.extra,
  Env: ({ site }) => envData(site.config.variables),
  Data: ({ site }) => site.data,
  Pages: ({ site }) => allPages(site),
  Logo: ({ site }) => site.config.logo,
  LogoURL: ({ site }) => site.chrome.logoHref,
  LogoInline: ({ site }) => new Html(site.chrome.logoSvg),
  LogoIsWide: ({ site }) => site.chrome.logoIsWide,
  Favicon: ({ site }) => site.config.favicon,
  FaviconURL: ({ site }) => faviconOf(site),
  Footer: ({ site }) => new Html(site.chrome.footerHtml),
  Announcement: ({ site }) => new Html(site.chrome.announcementHtml),
  Links: ({ site }) => site.chrome.links.map(linkData),
  TopNav: ({ site }) => site.chrome.topnav.map(linkData),
  TopNavMore: ({ site }) => site.chrome.topnavMore.map(linkData),
  FooterLinks: ({ site }) => site.chrome.footerLinks.map(linkData),
  Theme: ({ site }) => record({ Navbar: site.config.theme.navbar, Footer: site.config.theme.footer }),
  FormAction: ({ site }) => site.config.form.action,
  SearchEnabled: ({ site }) => site.config.search.enabled,
  FeedEnabled: ({ site }) => site.config.feed.enabled,
  LLMsURL: ({ site: { config } }) => (config.agents?.enabled === false ? '' : `${config.basePath}/llms.txt`),
  CurrentVersion: ({ site, page }) =>
    site.alternatives.versionsOf(page).find(({ isCurrent }) => isCurrent)?.title ?? site.config.current_version,
  Sites: ({ site }) => site.alternatives.sites.map(alternativeData),
  SiteKey: ({ site }) => site.alternatives.sites.find(({ isCurrent }) => isCurrent)?.key ?? '',
  Stylesheets: ({ site }) => stylesheetsOf(site),
  Scripts: ({ site }) => scriptsOf(site),
  ThemeScript: ({ site }) => themeScriptOf(site),
  UIEnabled: ({ site }) => site.config.ui.enabled,
  UIAssetBase: () => UI_FOLDER,
  UIStylesheet: ({ site }) => uiFiles(site.config).stylesheet,
  UIScript: ({ site }) => uiFiles(site.config).script,
}

function linkData({ title, url, href, icon }: ConfigLink): Struct<undefined> {
  return record({ Title: title, URL: url, Href: href, Icon: icon })
}

export function alternativeData({ title, href, isCurrent, key = '' }: Alternative): Struct<undefined> {
  return record({ Title: title, URL: href, Current: isCurrent, Key: key })
}
