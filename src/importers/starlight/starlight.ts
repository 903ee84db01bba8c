import { joinPath, parentPath } from '../../files/paths.js'
import { STARLIGHT_COMPONENTS } from '../../markdown/dialects/theme-components.js'
import type { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import type { Locale, Locales } from '../script-site/locales.js'
import { SettingsBuilder } from '../script-site/settings-builder.js'
import { joinSidebars, resolveSidebarLinks } from '../script-site/sidebar-links.js'
import { filesNamed, notePlugin, noteUnbuiltPages } from '../script-site/unsupported.js'
import type { ScriptOption } from '../script/option.js'
import { repositoryPath } from '../script/script-files.js'
import { ScriptReader } from '../script/script-reader.js'
import { warnOfDirectives } from './directives.js'
import { adaptPage, routeOf } from './pages.js'
import { importSettings, localesOf } from './settings.js'
import { addPageBadges, expandSidebar, inLanguage, readSidebar, type SidebarItem } from './sidebar.js'

const TOPICS_PLUGIN = 'starlight-sidebar-topics'
/** What these do is built in. */
const NEEDLESS_PLUGIN = /links-validator|llms-txt|docsearch|image-zoom/

export const importStarlight: Importer = (file, context) => {
  const { tree, problems } = context
  const root = parentPath(file)
  const astro = new ScriptReader(tree, root, problems, context.variables).readConfig(file)
  const starlight = astro
    .get('integrations')
    .items.map(({ imported }) => imported)
    .find((one) => one?.package === '@astrojs/starlight')?.argument
  const [source, publicDir = joinPath(root, 'public')] = [
    astro.get('srcDir').text ?? 'src',
    astro.get('publicDir').text ?? 'public',
  ].map((path) => repositoryPath(root, path))
  if (!starlight || source === undefined) return undefined

  const folder = joinPath(source, 'content/docs')
  const locales = localesOf(starlight)
  const settings = new SettingsBuilder(folder)
  importSettings({ astro, starlight, root, publicDir, locales }, settings, context)
  noteUnbuiltPages(
    filesNamed(tree, joinPath(source, 'pages'), /^[^_].*\.(astro|mdx?|html)$/),
    'page of Astro',
    problems,
  )
  noteUnbuiltPages(filesNamed(tree, folder, /\.mdoc$/), 'Markdoc page', problems)
  const topics = topicsOf(starlight, problems)
  const sidebars = new Map(locales.all.map((locale) => [locale, sidebarsOf(starlight, topics, locale, locales)]))
  // Starlight itself shows a directive that it does not know as text.
  const hasPlugins =
    astro.get('integrations').items.length > 1 ||
    [starlight.get('plugins'), astro.get('markdown', 'remarkPlugins')].some(({ items }) => items.length > 0)
  const format = astro.get('build', 'format').text

  return {
    folder,
    settings: settings.fields,
    conventions: {
      opensAtFirstPage: true,
      markdown: {
        components: STARLIGHT_COMPONENTS,
        pathAliases: { '~/': source, '@/': source, '@assets/': joinPath(source, 'assets'), '/': root },
      },
      staticFolders: [{ folder: publicDir, url: '' }],
      adaptPages(pages, rules) {
        if (hasPlugins) for (const page of pages) warnOfDirectives(page, rules.problems)
        return pages.flatMap((page) => adaptPage(page, folder, rules))
      },
      urlOf(page, languagePath) {
        const route = locales.inEdition(routeOf(page), languagePath)
        return route.endsWith('/') ? route : route + (format === 'file' || format === 'preserve' ? '.html' : '/')
      },
      navigationOf(section, pages, rules) {
        if (section !== folder) return undefined
        const declared = sidebars.get(locales.ofEdition(rules.languagePath)) ?? []
        const expanded = declared.map(({ title, items }) => ({ title, entries: expandSidebar(items, pages) }))
        const isElsewhere = (path: string): boolean => tree.kind(joinPath(publicDir, path)) !== undefined
        resolveSidebarLinks(
          expanded.map(({ entries }) => entries),
          pages,
          rules,
          { isElsewhere },
        )
        const entries = joinSidebars(expanded)
        addPageBadges(entries, new Map(pages.map((page) => [page.file, page])))
        return { file, entries, isTranslated: true }
      },
    },
  }
}

/** The list of the one plugin that is read. Each of the others gets a note. */
function topicsOf(starlight: ScriptOption, problems: Problems): ScriptOption[] {
  return starlight.get('plugins').items.flatMap(({ imported, isSet, place }) => {
    if (imported?.package === TOPICS_PLUGIN) return imported.argument.items.filter((topic) => topic.get('items').isSet)
    if (isSet && !NEEDLESS_PLUGIN.test(imported?.package ?? '')) notePlugin(imported?.package, place, problems)
    return []
  })
}

function sidebarsOf(
  starlight: ScriptOption,
  topics: ScriptOption[],
  locale: Locale,
  locales: Locales,
): { title: string; items: SidebarItem[] }[] {
  if (topics.length > 0) {
    return topics.map((topic) => ({
      title: inLanguage(topic.get('label'), locale, locales) ?? '',
      items: readSidebar(topic.get('items'), locale, locales),
    }))
  }
  const items = readSidebar(starlight.get('sidebar'), locale, locales)
  return [{ title: '', items: items.length > 0 ? items : [{ title: '', directory: '', children: [] }] }]
}
