import { type ConfigRequest, loadConfig } from '../config/load-config.js'
import { resolveLocation } from '../config/location.js'
import type { Location } from '../formats/url.js'
import type { Problems } from '../problems/problems.js'
import type { BuildContext } from './context.js'
import type { OldVersion, Root } from './edition.js'
import type { CompileOptions, Domain } from './site.js'
import { plainSource } from './source.js'
import { domainSource } from './variants/domains.js'
import { findOldDocs } from './variants/versions.js'

/** Today's docs and their config. Undefined if that has errors. */
export function currentRoot(context: BuildContext): Root | undefined {
  const { workspace, problems } = context
  const { tree, docsFolder } = workspace
  const config = loadConfig({ ...configRequest(context), toml: workspace.readConfig(tree, docsFolder) })
  return config && { source: plainSource(tree, docsFolder), config, problems }
}

/** The docs at a ref, with their own config. */
export function oldRoot(version: OldVersion, current: Root, context: BuildContext): Root | undefined {
  const { commit, tree, folder, toml } = findOldDocs(version.ref, context.workspace)
  const request = configRequest({ ...context, environment: context.environment.forOldVersion() }, version.ref)
  const config = loadConfig({ ...request, toml, inherited: current.config.settings })
  const oldVersion = { ...version, commit }
  return config && { source: plainSource(tree, folder), config, problems: context.problems, oldVersion }
}

/** The same docs, as one domain has them. */
export function onDomain(shared: Root | undefined, domain: Domain | undefined, problems: Problems): Root | undefined {
  if (!shared || !domain) return shared
  const source = domainSource(shared.source, shared.config.settings, domain)
  const config = shared.config.forDomain(domain, problems)
  return config && { source, config, problems, domain, oldVersion: shared.oldVersion }
}

/** Where a domain is served: by the options, else the config, else what the action knows. */
export async function locate({ config: { settings } }: Root, options: CompileOptions): Promise<Location> {
  const ofConfig = { basePath: settings.base_path, siteUrl: settings.site_url }
  const { origin, basePath } = await resolveLocation([options, ofConfig], options.fallbacks?.siteUrl)
  return { origin, basePath: basePath + (options.previewPath ?? '') }
}

function configRequest(
  { options, workspace, environment, problems }: BuildContext,
  ref?: string,
): Omit<ConfigRequest, 'toml'> {
  return {
    siteName: { given: options.siteName, fallback: options.fallbacks?.siteName },
    remoteOf: (repoUrl) => workspace.remote(repoUrl, ref),
    environment,
    problems,
  }
}
