import type { Config } from '../config/config.js'
import { type Location, settleLocation } from '../config/location.js'
import type { Settings } from '../config/schema.js'
import { pathWithin } from '../files/paths.js'
import type { Language } from './editions/languages.js'
import type { CompileOptions } from './site.js'
import { configOf, type Source } from './editions/source.js'
import type { Workspace } from './workspace.js'

/** Where a site's root is served: by the options, else the config, else what the action knows. */
export async function locate(settings: Settings, options: CompileOptions): Promise<Location> {
  const ofConfig = { basePath: settings.base_path, siteUrl: settings.site_url }
  const { origin, basePath } = await settleLocation([options, ofConfig], options.fallbacks?.siteUrl)
  return { origin, basePath: basePath + (options.previewPath ?? '') }
}

/** Where an edition lies below the root of its domain. */
interface Placement extends Location {
  versionPath: string
  language: Language
  /** That of an old version. */
  ref?: string
  rootFeedLink: string
}

export function settleConfig(
  settings: Settings,
  source: Source,
  { origin, basePath, versionPath, language, ref, rootFeedLink }: Placement,
  workspace: Workspace,
  options: CompileOptions,
): Config {
  const { exists, placeOf } = configOf(source)
  const path = versionPath + language.path
  const { feed } = settings
  const inheritsFeedLink = path !== '' && feed.link !== '' && feed.link === rootFeedLink
  return Object.freeze({
    ...settings,
    lang: language.code,
    feed: inheritsFeedLink ? { ...feed, link: feed.link.replace(/\/$/, '') + path } : feed,
    origin,
    basePath: basePath + path,
    languagePath: language.path,
    previewPath: options.previewPath ?? '',
    folder: source.layers[0].folder,
    isExcluded: source.isExcluded,
    isTranslated: (file: string) => language.folders.some((folder) => pathWithin(folder, file) !== undefined),
    siteName: (options.siteName ?? settings.site_name) || (options.fallbacks?.siteName ?? 'Site'),
    remote: workspace.remote(settings.repo_url, ref),
    noindex: ref !== undefined || options.previewPath !== undefined,
    hasFile: exists,
    placeOf,
  })
}
