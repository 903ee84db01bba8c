import { hostRules } from '../outputs/host-rules.js'
import { SiteFiles } from '../outputs/site-files.js'
import { addSitemap, sitemapEntries } from '../outputs/sitemap.js'
import type { Assembled } from './assemble.js'
import { describeSite } from './describe-site.js'
import { chosenDomain, domainsOf } from './domains.js'
import { reportStaleTranslations } from './languages.js'
import { addOldVersions } from './old-versions.js'
import { assembleVersion, type Compilation, readRoot, readVersion, type Root, rootOfDomain } from './read-version.js'
import type { Family } from './relatives.js'
import { locate } from './settle-config.js'
import type { Site } from './site.js'
import { oldVersionsOf } from './versions.js'

/** Runs the pipeline once for each domain, version and language. Most sites have one of each. */
export async function compile(compilation: Compilation): Promise<Site | undefined> {
  const { workspace, options } = compilation
  const shared = readRoot(workspace.tree, compilation)
  if (!shared) return undefined
  const domains = domainsOf(shared.settings)
  const chosen = chosenDomain(domains, options)
  const files = new SiteFiles()
  const editions: Assembled[] = []

  if (chosen || domains.length === 0) {
    editions.push(...(await compileDomain(shared, { domain: chosen, domains }, files, compilation)))
    if (chosen && options.previewPath === undefined) files.set('CNAME', `${chosen.hostname}\n`)
  } else {
    // Each is served at the root of its own host, wherever the options say that one site would be.
    const apart = { ...compilation, options: { ...options, basePath: undefined, siteUrl: undefined } }
    for (const domain of domains) {
      editions.push(...(await compileDomain(shared, { domain, domains }, files.below(domain.key), apart)))
    }
    files.set('_redirects', hostRules(domains))
  }
  return describeSite(editions, files, { domains, domain: chosen }, workspace)
}

/** Fills `files` with one domain's site, in every language and version. Returns today's editions. */
async function compileDomain(
  shared: Root,
  { domain, domains }: Pick<Family, 'domain' | 'domains'>,
  files: SiteFiles,
  compilation: Compilation,
): Promise<Assembled[]> {
  const { workspace, options, problems } = compilation
  const root = rootOfDomain(shared, domain, compilation)
  if (!root) return []
  const location = await locate(root.settings, domain, options)
  const current = await readVersion(root, location, undefined, files, compilation)
  if (!current) return []
  if (options.checksTranslations) reportStaleTranslations(current.editions)

  const family: Family = { current, old: [], domains, domain }
  const { config } = current.editions[0]
  const wanted = await oldVersionsOf(workspace, config, options, problems)
  await addOldVersions(wanted, family, location, files, compilation)
  const assembled = assembleVersion(current, family)

  addSitemap(
    files,
    assembled.flatMap(({ view }) => sitemapEntries(view)),
    `${config.origin}${config.basePath}`,
  )
  return assembled
}
