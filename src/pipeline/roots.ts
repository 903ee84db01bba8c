import { basename } from 'node:path'
import { type ConfigRequest, loadConfig } from '../config/load-config.js'
import { resolveLocation } from '../config/location.js'
import type { FileTree } from '../files/tree.js'
import type { Location } from '../formats/url.js'
import { findImport } from '../importers/find-import.js'
import type { Problems } from '../problems/problems.js'
import type { BuildContext } from './context.js'
import type { OldVersion, Root } from './edition.js'
import type { CompileOptions, Domain } from './site.js'
import { plainSource } from './source.js'
import { domainSource } from './variants/domains.js'
import { findOldDocs } from './variants/versions.js'

/** Today's docs and their config. Undefined if that has errors. */
export async function currentRoot(context: BuildContext): Promise<Root | undefined> {
  const { workspace, problems } = context
  const { tree, docsFolder } = workspace
  const config = await loadConfig({
    ...configRequest(tree, docsFolder, context),
    toml: workspace.readConfig(tree, docsFolder),
  })
  return config && { source: plainSource(tree, docsFolder), config, problems }
}

/** The docs at a ref, with their own config. */
export async function oldRoot(version: OldVersion, current: Root, context: BuildContext): Promise<Root | undefined> {
  const { commit, tree, folder, toml } = findOldDocs(version.ref, context.workspace)
  const request = configRequest(
    tree,
    folder,
    { ...context, environment: context.environment.forOldVersion() },
    version.ref,
  )
  const config = await loadConfig({ ...request, toml, inherited: current.config.settings })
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

/** Where a domain is served: by the options, else `config.toml`, else what the action knows, else the import. */
export async function locate({ config: { settings, file } }: Root, options: CompileOptions): Promise<Location> {
  const ofConfig = { basePath: settings.base_path, siteUrl: settings.site_url }
  const ofPages = options.fallbacks?.siteUrl
  const ofImport = (!ofPages && file.imported) || {}
  const { origin, basePath } = await resolveLocation([options, ofConfig, ofImport], ofPages)
  return { origin, basePath: basePath + (options.previewPath ?? '') }
}

function configRequest(
  tree: FileTree,
  folder: string,
  { options, workspace, environment, problems }: BuildContext,
  ref?: string,
): Omit<ConfigRequest, 'toml'> {
  return {
    folder,
    findImport: (request) => findImport(tree, folder, request),
    siteName: { given: options.siteName, fallback: options.fallbacks?.siteName, ofFolder: basename(workspace.root) },
    remoteOf: (repoUrl) => workspace.remote(repoUrl, ref),
    environment,
    problems,
  }
}
