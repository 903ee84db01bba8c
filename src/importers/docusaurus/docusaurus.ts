import type { Conventions } from '../../config/conventions.js'
import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { DOCUSAURUS_COMPONENTS } from '../../markdown/dialects/theme-components.js'
import type { Importer } from '../importer.js'
import { SettingsBuilder } from '../script-site/settings-builder.js'
import { ScriptReader } from '../script/script-reader.js'
import { heroOf } from './home-page.js'
import { readNavbar } from './navbar.js'
import { navigationOf } from './navigation.js'
import { adaptPages, pathOf } from './pages.js'
import { importSettings } from './settings.js'
import { type DocusaurusSite, readSite } from './site.js'
import { translationFolder } from './translations.js'

export const importDocusaurus: Importer = (file, given) => {
  const { tree, problems, variables } = given
  const root = parentPath(file)
  const context = { ...given, root, reader: new ScriptReader(tree, root, problems, variables) }
  const site = readSite(file, context)
  if (!site) return undefined

  const { config, folder, versions } = site
  const navbar = readNavbar(site, tree)
  const settings = new SettingsBuilder(folder)
  importSettings(site, navbar, settings, context)
  const hero = heroOf(site, context)
  const ending = config.get('trailingSlash').flag === false ? '' : '/'
  const isMdx = (config.get('markdown', 'format').text ?? 'mdx') === 'mdx'
  const ofMain = versions.filter(({ pluginId }) => pluginId === versions[0]?.pluginId)
  return {
    folder,
    settings: settings.fields,
    conventions: {
      opensAtFirstPage: true,
      linksToSections: false,
      linksFromSection: true,
      markdown: { isMdx, components: DOCUSAURUS_COMPONENTS, pathAliases: { '/': root } },
      staticFolders: site.staticFolders.map((source) => ({ folder: source, url: '' })),
      versionFolders:
        ofMain.length > 1
          ? ofMain.map(({ label, folder, isLatest }) => ({ title: label, folder, isLatest }))
          : undefined,
      translatedFolders: translatedFolders(site, tree),
      isPage: pageFilter(site, tree),
      adaptPages: (pages, rules) => adaptPages(site, hero, pages, rules),
      // Pages answers `/a/index` with the file of `/a/`.
      urlOf: (page) => pathOf(site, page)?.replace(/(?<!\/index)$|\/+$/, ending),
      navigationOf(section, pages, rules) {
        const version = versions.find((one) => one.folder === section)
        return version && navigationOf(site, version, navbar.sidebarTitles, pages, rules)
      },
    },
  }
}

function pageFilter({ folder, versions, others }: DocusaurusSite, tree: FileTree): Conventions['isPage'] {
  const innermostFirst = [...versions, ...others].sort((a, b) => b.folder.length - a.folder.length)
  return (path, { isFolder, byDefault }) => {
    const owner = innermostFirst.find((one) => pathWithin(one.folder, path) !== undefined)
    if (!owner) return byDefault && pathWithin(folder, path) === undefined
    if (isFolder) return !fileName(path).startsWith('.')
    // A translation whose original is gone is no page.
    return owner.isPage(pathWithin(owner.folder, path) ?? '') && tree.kind(path) !== undefined
  }
}

function translatedFolders(
  { locales, versions, others }: DocusaurusSite,
  tree: FileTree,
): Conventions['translatedFolders'] {
  const all = locales.flatMap((locale) =>
    [...versions, ...others].map((content) => {
      const [plugin, version] = 'plugin' in content ? [content.plugin, ''] : ['content-docs', content.name]
      const translation = joinPath(translationFolder(locale, plugin, content.pluginId), version)
      return { language: locale.key, original: content.folder, translation }
    }),
  )
  return all.filter(({ translation }) => tree.kind(translation) === 'folder')
}
