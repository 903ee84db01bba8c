import { LANGUAGE_CODE } from '../../config/schema.js'
import { fileName, joinPath } from '../../files/paths.js'
import type { Fields, PlacedFields } from '../../formats/document.js'
import { isExternal } from '../../formats/url.js'
import { textOf } from '../../html/text.js'
import type { Place } from '../../problems/problem.js'
import type { Problems } from '../../problems/problems.js'
import type { DocsifyPage } from './config.js'
import { readMenu } from './menus.js'
import { plainUrl, type Routes, splitRoute } from './routes.js'

/** What these scripts do, the build does too. */
const COVERED =
  /docsify(@[^/]*|(\.min)?\.js)?$|search|prism|emoji|front-matter|gtag|copy-code|pagination|docsify-tabs|themeable|mermaid|katex|flexible-alerts|toc|edit|sidebar-collapse|darklight|footnote/i
const SCRIPTED_OPTIONS = ['plugins', 'markdown', 'routes', 'vueComponents', 'vueGlobalOptions', 'vueMounts']

export function docsifySettings(
  file: string,
  page: DocsifyPage,
  routes: Routes,
  navbar: string | undefined,
  problems: Problems,
): PlacedFields {
  const { options } = page
  const languages = languagesOf(routes, page.lang)
  const repo = options
    .get('repo')
    .text?.replace(/^(?!https?:)(?=.)/, 'https://github.com/')
    .replace(/\.git$|\/$/, '')
  const google = /^G-\w+$/.exec(options.get('gtag').text ?? options.get('ga').text ?? '')?.[0]
  const menu = navbar === undefined ? [] : readMenu(routes.tree, joinPath(routes.folder, navbar), problems)
  // The language switcher takes the place of links between translations.
  const isLanguage = (link: string): boolean =>
    Object.keys(languages).length > 0 && ['', ...Object.keys(languages)].includes(joinPath(splitRoute(link).path))
  const linksOf = (entries: typeof menu): (Place & { title: string; url: string })[] =>
    entries.flatMap(({ title, link, line }) => {
      if (!link || (!isExternal(link) && isLanguage(link))) return []
      return { title, url: plainUrl(link, routes.homepage, routes), file: joinPath(routes.folder, navbar ?? ''), line }
    })
  const nested = (entries: typeof menu): typeof menu =>
    entries.flatMap(({ children }) => [...children, ...nested(children)])
  const links: Record<string, ReturnType<typeof linksOf>> = {
    topnav: linksOf(menu),
    topnav_more: linksOf(nested(menu)),
  }
  if (repo && !links.topnav!.some(({ url }) => url === repo))
    links.topnav!.push({
      title: new URL(repo, 'https://github.com').host === 'github.com' ? 'GitHub' : 'Source',
      url: repo,
    })
  const withIcons = Object.entries(links).map(([key, list]) => [
    key,
    list.map(({ title, url }) => ({ title, url, icon: title === 'GitHub' ? 'github' : '' })),
  ])
  const optionFor: Record<string, string> = {
    site_name: 'name',
    logo: 'logo',
    repo_url: 'repo',
    theme: 'themeColor',
    redirects: 'alias',
  }

  return {
    data: {
      site_name:
        textOf(options.get('name').text ?? '') || (page.title === 'Document' ? undefined : page.title) || undefined,
      logo: options.get('logo').text,
      favicon: page.favicon,
      lang: page.lang,
      repo_url: /^https:\/\/[^/]+\/[^/]+\/[^/]+$/.test(repo ?? '') ? repo : undefined,
      theme: { accent: /^#([\da-f]{3}){1,2}$/i.exec(options.get('themeColor').text ?? '')?.[0] },
      analytics: google && { google },
      languages,
      redirects: Object.fromEntries(
        [...routes.aliases]
          .filter(([from]) => !/(^|\/)_/.test(from))
          .map(([from]) => [`/${from}`, plainUrl(from, routes.homepage, routes)]),
      ),
      ...(Object.fromEntries(withIcons) as Fields),
    },
    placeOf([key, index]) {
      const { file: linkFile, line } = links[String(key)]?.[Number(index)] ?? {}
      const name = optionFor[String(key)]
      return linkFile ? { file: linkFile, line } : name ? options.get(name).place : { file }
    },
  }
}

/** A folder that is named like a language and has a home page of its own is a translation. */
function languagesOf({ tree, folder }: Routes, rootLang = 'en'): Record<string, Fields> {
  const names = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' })
  const isLanguage = (name: string): boolean =>
    // Many a folder has a language's three letters by chance, and a few its two.
    /^[a-z]{2}(-[a-z]{2}|-han[st])?$/i.test(name) &&
    LANGUAGE_CODE.test(name) &&
    !/^(os|ml|ts|io|ps|so|cv|an|id|is)$/.test(name) &&
    names.of(name) !== undefined
  const found = tree
    .list(folder)
    .filter(({ name }) => isLanguage(name) && tree.kind(joinPath(folder, name, 'README.md')) === 'file')
  // If a folder has the root's language, the page's `lang` cannot be trusted.
  if (found.some(({ name }) => name.toLowerCase() === rootLang.toLowerCase())) return {}
  return Object.fromEntries(found.map(({ name }) => [name, {}]))
}

export function noteLosses(file: string, { options, scripts, styleLine }: DocsifyPage, problems: Problems): void {
  const fix = 'To add a script to pages, use a layout.'
  const scripted = SCRIPTED_OPTIONS.filter((name) => options.get(name).isSet)
  if (scripted[0]) {
    problems.note(
      options.get(scripted[0]).place,
      `options that need a script do not carry over: ${scripted.join(', ')}`,
      fix,
    )
  }
  const lost = scripts.filter(({ url }) => !COVERED.test(url) && isExternal(url))
  if (lost[0]) {
    const names = lost.map(({ url }) => fileName(url.replace(/(\/dist)?\/index(\.min)?\.js$/, '')))
    problems.note({ file, line: lost[0].line }, `these scripts are not loaded: ${names.join(', ')}`, fix)
  }
  if (styleLine !== undefined) {
    problems.note(
      { file, line: styleLine },
      "styles for Docsify's markup do not carry over",
      'Set theme.css in config.toml.',
    )
  }
}
