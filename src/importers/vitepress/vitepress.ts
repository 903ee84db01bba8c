import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import { isExternal } from '../../formats/url.js'
import type { Importer } from '../importer.js'
import { globsOf } from '../script-site/globs.js'
import type { Locale } from '../script-site/locales.js'
import { SettingsBuilder } from '../script-site/settings-builder.js'
import { filesNamed, noteUnbuiltPages } from '../script-site/unsupported.js'
import type { ScriptOption } from '../script/option.js'
import { repositoryPath } from '../script/script-files.js'
import { ScriptReader } from '../script/script-reader.js'
import type { TopLink } from '../setting.js'
import { localesOf, lookupOf } from './locales.js'
import { adaptPage, type PageOptions } from './pages.js'
import { rewriterOf } from './rewrites.js'
import { importLocale, importSite } from './settings.js'
import { navigationOf, type PrefixedSidebar, readSidebars } from './sidebars.js'

const DYNAMIC_ROUTE = /\[\w+\]/

export const importVitePress: Importer = (file, context) => {
  const { tree, problems } = context
  const root = file.replace(/(^|\/)(\.vitepress\/.*|[^/]*)$/, '')
  const reader = new ScriptReader(tree, root, problems, context.variables)
  const config = reader.readConfig(file)
  const folder = repositoryPath(root, config.get('srcDir').text ?? '.')
  if (folder === undefined) return undefined

  const inDocs = (path: string): string => pathWithin(folder, path) ?? path
  const isExcluded = globsOf(config.get('srcExclude'), [], problems)
  const files = filesNamed(tree, folder, /\.md$/).filter((path) => !isExcluded(inDocs(path)))
  noteUnbuiltPages(
    files.filter((path) => DYNAMIC_ROUTE.test(inDocs(path))),
    'dynamic route',
    problems,
  )
  const rewrite = rewriterOf(config.get('rewrites'), problems)
  const routes = new Map(files.map((path) => [path, `/${joinPath(rewrite(inDocs(path)))}`]))
  const ending = config.get('cleanUrls').isSet ? '' : '.html'

  const settings = new SettingsBuilder(folder)
  importSite(config, root, folder, settings, context)
  const locales = localesOf(config, folder, rewrite, context)
  const hasLanguages = locales.all.length > 1
  const sidebars = new Map<string, PrefixedSidebar[]>()
  const descriptions = new Map<Locale, string | undefined>()
  settings.set('lang', locales.all[0].lang, config.get('lang').place)
  for (const locale of locales.all) {
    const table = hasLanguages ? settings.language(locale, locale.place) : settings
    const lookup = lookupOf(locale, config, folder, reader, context)
    // The original's settings are the site's, so that config.toml can override them.
    const topLinks = importLocale(
      lookup,
      folder,
      otherSites(config),
      locale === locales.all[0] ? settings : table,
      context,
    )
    descriptions.set(locale, lookup('description').text)
    sidebars.set(locale.key, readSidebars(lookup('themeConfig', 'sidebar'), locale, locales, topLinks))
  }

  /** A path of the docs, or the same in the folder of some language that shows it there. */
  const spellings = (path: string): string[] =>
    hasLanguages ? [path, ...locales.all.map(({ key }) => joinPath(folder, key, inDocs(path)))] : [path]
  const [left, right] = ['left', 'right'].map((side) => config.get('markdown', 'attrs', `${side}Delimiter`).text)
  const delimiters: PageOptions['delimiters'] = left && right ? [left.slice(0, 9), right.slice(0, 9)] : undefined
  const publicDir = repositoryPath(folder, config.get('vite', 'publicDir').text ?? 'public')
  return {
    folder,
    settings: settings.fields,
    conventions: {
      markdown: { headingIds: 'split-at-punctuation', hasVue: true, pathAliases: { '@/': folder } },
      staticFolders:
        publicDir === undefined || publicDir === joinPath(folder, 'public') ? [] : [{ folder: publicDir, url: '' }],
      isPage: (path, { isFolder, byDefault }) =>
        (byDefault || fileName(path).startsWith('_')) &&
        (isFolder
          ? !isExcluded(inDocs(path))
          : !DYNAMIC_ROUTE.test(inDocs(path)) && spellings(path).some((one) => routes.has(one))),
      adaptPages(pages, rules) {
        const description = descriptions.get(locales.ofEdition(rules.languagePath))
        return pages.flatMap((page) => adaptPage(page, { folder, description, delimiters }, rules))
      },
      urlOf({ file, realFile }, languagePath) {
        const route = routes.get(
          locales.all.some(({ key }) => hasLanguages && pathWithin(joinPath(folder, key), realFile)) ? realFile : file,
        )
        return route && locales.inEdition(route, languagePath).replace(/\.md$/, ending)
      },
      navigationOf(section, pages, rules) {
        const declared = (section === folder && sidebars.get(locales.ofEdition(rules.languagePath).key)) || []
        return declared.length > 0
          ? { file, entries: navigationOf(declared, folder, pages, rules), isTranslated: true }
          : undefined
      },
    },
  }
}

/** Translations that are sites of their own. */
function otherSites(config: ScriptOption): TopLink[] {
  return config.get('locales').entries.flatMap(([key, locale]) => {
    const url = locale.get('link').text ?? ''
    return key !== 'root' && isExternal(url)
      ? [{ title: locale.get('label').text ?? key, url, place: locale.place }]
      : []
  })
}
