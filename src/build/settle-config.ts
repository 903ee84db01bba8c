import type { Config } from '../config/config.js'
import type { ConfigFile } from '../config/config-file.js'
import { type Location, settleLocation } from '../config/location.js'
import type { Settings } from '../config/schema.js'
import type { CompileOptions, Domain } from './site.js'
import type { Workspace } from './workspace.js'

/** Where a site's root is served: by the options, else its domain, else the config, else what the action knows. */
export async function locate(
  settings: Settings,
  domain: Domain | undefined,
  options: CompileOptions,
): Promise<Location> {
  const ofDomain = domain ? [{ siteUrl: `https://${domain.hostname}` }] : []
  const ofConfig = { basePath: settings.base_path, siteUrl: settings.site_url }
  const { origin, basePath } = await settleLocation([options, ...ofDomain, ofConfig], options.fallbacks?.siteUrl)
  return { origin, basePath: basePath + (options.previewPath ?? '') }
}

export interface Placement extends Location {
  languagePath: string
  isOld: boolean
}

export function settleConfig(
  settings: Settings,
  file: ConfigFile,
  placement: Placement,
  workspace: Workspace,
  options: CompileOptions,
): Config {
  const { origin, basePath, languagePath, isOld } = placement
  return Object.freeze({
    ...settings,
    origin,
    basePath: basePath + languagePath,
    languagePath,
    folder: workspace.docsFolder,
    siteName: (options.siteName ?? settings.site_name) || (options.fallbacks?.siteName ?? 'Site'),
    remote: workspace.remote(settings.repo_url),
    noindex: isOld || options.previewPath !== undefined,
    hasFile: file.exists,
    placeOf: file.placeOf,
  })
}
