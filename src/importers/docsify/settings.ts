import { allEntries, type NavEntry } from '../../config/nav-entry.js'
import { joinPath } from '../../files/paths.js'
import type { PlacedFields } from '../../formats/document.js'
import { isExternal } from '../../formats/url.js'
import { textOf } from '../../html/text.js'
import type { Problems } from '../../problems/problems.js'
import { parseMenu } from '../markdown-menu.js'
import { textIfAny } from '../optional-text.js'
import { ImportedSettings, type TopLink } from '../setting.js'
import type { DocsifyPage } from './config.js'
import { plainUrl, type Routes, splitRoute } from './routes.js'

const LANGUAGE = /^[a-z]{2}(-[a-z]{2}|-han[st])?$/i
/** These are languages too, but likelier the name of a topic. */
const TOPICS = /^(an|cv|id|io|is|ml|os|ps|so|ts)$/

export function docsifySettings(
  page: DocsifyPage,
  routes: Routes,
  navbar: string | undefined,
  problems: Problems,
): PlacedFields {
  const { options, file } = page
  const settings = new ImportedSettings()
  const ofPage = { place: { file } }
  const set = (key: string | string[], option: string, valueOf: (text: string) => unknown = (text) => text): void => {
    const { text, place } = options.get(option)
    if (text) settings.set(key, { place }, valueOf(text) || undefined)
  }
  // That is the title of the page that `docsify init` writes.
  settings.set('site_name', ofPage, (page.title !== 'Document' && page.title) || undefined)
  settings.set('favicon', ofPage, page.favicon)
  settings.set('lang', ofPage, page.lang)
  set('site_name', 'name', textOf)
  set('logo', 'logo')
  set('repo_url', 'repo', (repo) =>
    /^(?:https:\/\/github\.com\/)?([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/
      .exec(repo)?.[1]
      ?.replace(/^/, 'https://github.com/'),
  )
  set('theme.accent', 'themeColor', (colour) => /^#([\da-f]{3}){1,2}$/i.exec(colour)?.[0])
  for (const option of ['ga', 'gtag']) set('analytics.google', option, (tag) => /^G-\w+$/.exec(tag)?.[0])
  const ofAliases = { place: options.get('alias').place }
  for (const from of routes.aliases.keys())
    settings.set(['redirects', `/${from}`], ofAliases, plainUrl(from, routes.homepage, routes))
  const languages = languagesOf(routes, page.lang)
  for (const name of languages) settings.set(['languages', name], ofPage, {})

  const navbarFile = joinPath(routes.folder, navbar ?? '')
  const menu = parseMenu(textIfAny(routes.tree, navbarFile, problems))
  const linksOf = (entries: NavEntry[]): TopLink[] =>
    entries.flatMap(({ title, link, line }) => {
      // The language switcher takes the place of links between translations.
      const isSwitch =
        link &&
        !isExternal(link) &&
        languages.length > 0 &&
        ['', ...languages].includes(joinPath(splitRoute(link).path))
      return link && !isSwitch
        ? { title, url: plainUrl(link, routes.homepage, routes), place: { file: navbarFile, line } }
        : []
    })
  settings.setLinks(['topnav'], linksOf(menu))
  settings.setLinks(['topnav_more'], linksOf(menu.flatMap(({ children }) => allEntries(children))))
  return settings
}

/** A folder that is named like a language and has a home page of its own is a translation. */
function languagesOf({ tree, folder }: Routes, rootLang = 'en'): string[] {
  const known = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  const found = tree
    .list(folder)
    .map(({ name }) => name)
    .filter((name) => LANGUAGE.test(name) && !TOPICS.test(name) && known.of(name) !== undefined)
    .filter((name) => tree.kind(joinPath(folder, name, 'README.md')) === 'file')
  // If a folder has the root's language, the page's `lang` cannot be trusted.
  return found.some((name) => name.toLowerCase() === rootLang.toLowerCase()) ? [] : found
}
