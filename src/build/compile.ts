import { addHostRules } from '../outputs/host-rules.js'
import { SiteFiles } from '../outputs/site-files.js'
import { addSitemap, sitemapEntries } from '../outputs/sitemap.js'
import type { Assembled } from './assemble.js'
import { describeSite } from './describe-site.js'
import { chosenDomain, domainsOf, reportIdleExcludes } from './editions/domains.js'
import { addOldVersions } from './editions/old-versions.js'
import {
  assembleVersion,
  type Compilation,
  readShared,
  readVersion,
  type Root,
  rootOfDomain,
} from './editions/read-version.js'
import type { Family } from './editions/relatives.js'
import { locate } from './settle-config.js'
import type { Domain, Site } from './site.js'
import { reportStaleTranslations } from './editions/translations.js'
import { oldVersionsOf, skipsOldVersions } from './editions/versions.js'

/** Runs the pipeline once for each domain, version and language. Most sites have one of each. */
export async function compile(compilation: Compilation): Promise<Site | undefined> {
  const { workspace, options } = compilation
  const shared = readShared(compilation)
  if (!shared) return undefined

  const domains = domainsOf(shared.settings)
  const domain = chosenDomain(domains, options)
  const files = new SiteFiles()
  const editions =
    domain || domains.length === 0
      ? await compileDomain(shared, { domain, domains }, files, compilation)
      : await compileEachDomain(shared, domains, files, compilation)
  if (domain && options.previewPath === undefined) files.set('CNAME', `${domain.hostname}\n`)
  return describeSite(editions, files, { domains, domain }, workspace)
}

/** Puts each domain in the folder that its key names, with the rules that serve it at the root of its own host. */
async function compileEachDomain(
  shared: Root,
  domains: Domain[],
  files: SiteFiles,
  compilation: Compilation,
): Promise<Assembled[]> {
  const { options: given, problems } = compilation
  if (given.siteUrl || given.basePath?.replaceAll('/', '')) {
    const message = 'the base path and the site URL are ignored, since each site is built for its own hostname'
    problems.warn({}, message, 'To put one site somewhere else, name it with --site.')
  }
  const options = { ...given, basePath: '', siteUrl: undefined }
  const editions: Assembled[] = []
  for (const domain of domains) {
    const [own, ownFiles] = [
      { ...compilation, options, problems: problems.ofSite(domain.key) },
      files.below(domain.key),
    ]
    const compiled = await own.problems.attemptAsync(() => compileDomain(shared, { domain, domains }, ownFiles, own))
    editions.push(...(compiled ?? []))
  }
  addHostRules(files, domains, (message, fix) => problems.warn({}, message, fix))
  return editions
}

/** Fills `files` with one domain's site, in every language and version. Returns today's editions. */
async function compileDomain(
  shared: Root,
  { domain, domains }: Pick<Family, 'domain' | 'domains'>,
  files: SiteFiles,
  compilation: Compilation,
): Promise<Assembled[]> {
  const { options, problems } = compilation
  const root = rootOfDomain(shared, domain, compilation)
  if (!root) return []
  if (domain) reportIdleExcludes(shared.source, shared.settings, domain, problems)
  const home = { location: await locate(root.settings, options), files, sharedSettings: shared.settings }
  const current = await readVersion(root, home, undefined, compilation)
  if (!current) return []
  if (options.checksTranslations) reportStaleTranslations(current)

  // Old versions go first: today's pages list only those that build.
  const { config } = current.editions[0]
  const family: Family = { current, old: [], skipsOldVersions: skipsOldVersions(options), domains, domain }
  const old = await addOldVersions(oldVersionsOf(config, compilation), family, home, compilation)
  const assembled = assembleVersion(current, { ...family, old })

  const entries = assembled.flatMap(({ view }) => sitemapEntries(view))
  addSitemap(files, entries, `${config.origin}${config.basePath}`)
  return assembled
}
