import type { Config } from '../config/config.js'
import { parseConfigFile, readSettings } from '../config/config-file.js'
import { settleLocation } from '../config/location.js'
import { outputPathOf } from '../content/page.js'
import { joinPath, pathWithin } from '../files/paths.js'
import { type History, NO_HISTORY, readHistory } from '../git/history.js'
import { layOut } from '../layout/document.js'
import { addSitemap, sitemapEntries } from '../outputs/sitemap.js'
import type { Problems } from '../problems/problems.js'
import { assemble } from './assemble.js'
import { readEdition } from './edition.js'
import type { CompileOptions, Site } from './site.js'
import type { Workspace } from './workspace.js'

export async function compile(
  workspace: Workspace,
  options: CompileOptions,
  problems: Problems,
): Promise<Site | undefined> {
  const { tree, docsFolder } = workspace
  const { file, bytes } = workspace.readConfig(tree)
  const configFile = parseConfigFile(file, bytes, problems)
  const settings = readSettings(configFile, problems)
  if (!settings) return undefined
  const { site_name, base_path, site_url, repo_url, ...rest } = settings
  const location = await settleLocation(
    [options, { basePath: base_path, siteUrl: site_url }],
    options.fallbacks?.siteUrl,
  )
  const config: Config = {
    ...rest,
    ...location,
    basePath: location.basePath + (options.previewPath ?? ''),
    folder: docsFolder,
    siteName: (options.siteName ?? site_name) || (options.fallbacks?.siteName ?? 'Site'),
    remote: workspace.remote(repo_url),
    noindex: options.previewPath !== undefined,
    hasFile: configFile.exists,
    placeOf: configFile.placeOf,
  }
  const history = (paths: string[]): Promise<History> =>
    workspace.hasGit && !options.tree ? readHistory(workspace.root, paths) : Promise.resolve(NO_HISTORY)
  const edition = await readEdition({ tree, config, problems, readHistory: history }, options)
  const { view, staticFiles } = assemble(edition, {
    versionsOf: () =>
      config.versions.map(({ title, url }) => ({ title, href: url, isCurrent: title === config.current_version })),
    languagesOf: () => [],
    sites: [],
    newestOf: () => undefined,
    originalOf: () => undefined,
  })
  const url = config.origin && config.origin + config.basePath
  addSitemap(edition.files, sitemapEntries(view), url ?? '')
  return {
    name: config.siteName,
    basePath: config.basePath,
    url,
    files: edition.files,
    layouts: edition.layouts.names,
    pageCount: edition.pages.filter(({ source }) => source).length,
    inputs: () => [...workspace.inputs],
    designFiles: [
      ...(bytes ? [file] : []),
      ...Object.values(edition.templates).flatMap((kind) => [...kind.values()].map((template) => template.file)),
      ...[...workspace.inputs].filter(
        (path) => pathWithin(joinPath(docsFolder, '_data'), path) && tree.kind(path) === 'file',
      ),
      ...staticFiles,
    ],
    pages: edition.pages.map((page) => ({
      url: page.url,
      outputPath: outputPathOf(page.url),
      title: page.title,
      file: page.source?.realFile,
      draft: page.matter.draft,
      layout: page.layout,
      get content() {
        return view.bodyOf(page).html
      },
      get assets() {
        return view.bodyOf(page).assets
      },
      layOut: (layout, content) => layOut(view, page, layout, content),
    })),
  }
}
