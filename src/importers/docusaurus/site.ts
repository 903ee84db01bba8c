import { stemOf } from '../../content/names.js'
import { splitFrontMatter } from '../../content/split-front-matter.js'
import { joinPath, pathWithin } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { asTable } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import type { PathTest } from '../path-patterns.js'
import { filesNamed } from '../script-site/unsupported.js'
import type { ScriptOption } from '../script/option.js'
import { repositoryPath } from '../script/script-files.js'
import type { DocFile } from './doc-ids.js'
import { contentFilter, type DocsVersion, type DocusaurusContext, routeOf, versionsOf } from './doc-versions.js'
import { pluginsOf, type PluginUse } from './plugins.js'
import { localesOf, type SiteLocale } from './translations.js'

/** The folder of a blog, or of pages that stand alone. */
export interface ContentFolder {
  plugin: 'content-blog' | 'content-pages'
  pluginId?: string
  folder: string
  url: string
  isPage: PathTest
  authorsFile: string
  options: ScriptOption
}

/** Where a Docusaurus site keeps its content. */
export interface DocusaurusSite {
  file: string
  config: ScriptOption
  plugins: PluginUse[]
  /** The docs that are being built. */
  folder: string
  versions: DocsVersion[]
  others: ContentFolder[]
  staticFolders: string[]
  locales: [SiteLocale, ...SiteLocale[]]
  /** The files of the pages that are written in React, by their URL. */
  reactPages: Map<string, string>
}

const DEFAULTS = { 'content-blog': { path: 'blog', url: 'blog' }, 'content-pages': { path: 'src/pages', url: '' } }

/** Undefined if the site has no docs. */
export function readSite(file: string, context: DocusaurusContext): DocusaurusSite | undefined {
  const { tree, root } = context
  const config = context.reader.readConfig(file)
  const plugins = pluginsOf(config)
  const taken = new Set<string>()
  const foldersOf = (plugin: string, byDefault: string): { options: ScriptOption; folder: string }[] =>
    plugins.flatMap(({ name, options }) => {
      const folder = name === plugin ? repositoryPath(root, options.get('path').text ?? byDefault) : undefined
      if (folder === undefined || tree.kind(folder) !== 'folder') return []
      if (!taken.has(folder)) return taken.add(folder) && { options, folder }
      context.problems.note(
        options.place,
        `"${folder}" is published once, though two plugins read it`,
        'Redirect the URLs of this one.',
      )
      return []
    })
  const docs = foldersOf('content-docs', 'docs')
  const main = docs.find(({ folder }) => folder === context.folder) ?? docs[0]
  if (!main) return undefined

  const others = (['content-blog', 'content-pages'] as const).flatMap((plugin) =>
    foldersOf(plugin, DEFAULTS[plugin].path).map(({ options, folder }): ContentFolder => {
      const url = routeOf(options, DEFAULTS[plugin].url)
      const authorsFile = joinPath(folder, options.get('authorsMapPath').text ?? 'authors.yml')
      return {
        plugin,
        pluginId: options.get('id').text,
        folder,
        url,
        authorsFile,
        isPage: contentFilter(options, context),
        options,
      }
    }),
  )
  const statics = config.get('staticDirectories')
  return {
    file,
    config,
    plugins,
    folder: main.folder,
    versions: [main, ...docs.filter((one) => one !== main)].flatMap(({ options, folder }) =>
      versionsOf(options, folder, context),
    ),
    others: others.filter(({ folder, isPage }) => pagesIn(tree, folder, isPage).length > 0),
    staticFolders: (statics.isSet ? statics.items.flatMap(({ text }) => text ?? []) : ['static']).flatMap(
      (path) => repositoryPath(root, path) ?? [],
    ),
    locales: localesOf(config.get('i18n'), root, context),
    reactPages: new Map(
      others.filter(({ plugin }) => plugin === 'content-pages').flatMap((pages) => reactPagesIn(tree, pages)),
    ),
  }
}

function pagesIn(tree: FileTree, folder: string, isPage: PathTest): string[] {
  return filesNamed(tree, folder, /\.mdx?$/).filter((file) => isPage(pathWithin(folder, file) ?? ''))
}

function reactPagesIn(tree: FileTree, { folder, url }: ContentFolder): [url: string, file: string][] {
  return filesNamed(tree, folder, /(?<!\.test|\.d)\.[jt]sx?$/).flatMap((file) => {
    const path = (pathWithin(folder, file) ?? '').replace(/((^|\/)index)?\.\w+$/, '')
    return /(^|\/)_/.test(path) ? [] : [[`/${joinPath(url, path)}`, file]]
  })
}

/** The front matter of a version's docs, for settings that name a doc by its id. The build reports their faults. */
export function scanDocs(tree: FileTree, { folder, isPage }: DocsVersion): DocFile[] {
  const unreported = new Problems()
  return pagesIn(tree, folder, isPage).map((file) => {
    const data = unreported.attempt(() => splitFrontMatter(readText(tree, file, unreported), file).document?.data)
    return { file, stem: stemOf(pathWithin(folder, file) ?? ''), fields: asTable(data) }
  })
}
