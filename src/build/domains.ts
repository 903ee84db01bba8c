import ignore from 'ignore'
import { overridden } from '../config/config-file.js'
import type { Settings } from '../config/schema.js'
import { hiding } from '../files/overlay.js'
import { joinPath, pathWithin } from '../files/paths.js'
import { UserError } from '../problems/problems.js'
import type { CompileOptions, Domain } from './site.js'
import { type Source, withOverlay } from './source.js'

/** The config's sites, with the default one marked. */
export function domainsOf({ sites, default_site, site_name }: Settings): Domain[] {
  return Object.entries(sites).map(([key, site], index) => ({
    key,
    hostname: site.hostname.toLowerCase(),
    name: typeof site.site_name === 'string' ? site.site_name : (site_name ?? key),
    isDefault: default_site === undefined ? index === 0 : key === default_site,
  }))
}

/** The one domain to build at the root, if the options ask for that. */
export function chosenDomain(domains: Domain[], { site, oneSite }: CompileOptions): Domain | undefined {
  if (!site) return oneSite ? domains.find(({ isDefault }) => isDefault) : undefined
  const chosen = domains.find(({ key }) => key === site)
  if (chosen) return chosen
  const fix = domains.length
    ? `The sites are ${domains.map(({ key }) => key).join(', ')}.`
    : 'The config has no [sites] tables.'
  throw new UserError(`there is no site "${site}"`, { fix })
}

/** The shared docs, less what the domain excludes, under its own folder and its own table. */
export function domainSource(shared: Source, settings: Settings, docsFolder: string, { key }: Domain): Source {
  const excluded = ignore({ allowRelativePaths: true, ignorecase: false }).add(settings.sites[key]?.exclude ?? [])
  const tree = hiding(shared.tree, (path) => {
    const inDocs = pathWithin(docsFolder, path)
    if (inDocs?.startsWith('_sites')) return /^_sites\/[^/]+$/.test(inDocs) && inDocs !== `_sites/${key}`
    return !!inDocs && excluded.ignores(shared.tree.kind(path) === 'folder' ? `${inDocs}/` : inDocs)
  })
  const configFile = overridden(shared.configFile, ['sites', key], ['hostname', 'exclude'])
  return withOverlay({ ...shared, tree, configFile }, docsFolder, joinPath(docsFolder, '_sites', key))
}
