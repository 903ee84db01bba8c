import ignore from 'ignore'
import { siteCalled, SITES_FOLDER } from '../../config/hostnames.js'
import type { Settings } from '../../config/schema.js'
import { hiding } from '../../files/overlay.js'
import { joinPath, pathWithin } from '../../files/paths.js'
import { walkFiles } from '../../files/walk.js'
import { Problems } from '../../problems/problems.js'
import { sameLanguage } from './languages.js'
import type { CompileOptions, Domain } from '../site.js'
import type { BuildContext } from '../context.js'
import type { Root } from '../edition.js'
import type { Source } from '../source.js'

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
export function chosenDomain(domains: Domain[], { site, oneSite, tree }: CompileOptions): Domain | undefined {
  if (!site && typeof oneSite === 'string' && domains.length > 0) return siteCalled(domains, oneSite)
  if (!site) return oneSite ? domains.find(({ isDefault }) => isDefault) : undefined
  // The commit that a site is compared with may be older than the site. Then the shared docs are used.
  const notYetDeclared = { key: site, hostname: `${site}.invalid`, name: site, isDefault: false }
  return tree && !domains.some(({ key }) => key === site) ? notYetDeclared : siteCalled(domains, site)
}

/** Plans each domain for its own hostname. One that fails does not keep the others' problems from being found. */
export async function forEachDomain<Plan>(
  domains: Domain[],
  context: BuildContext,
  plan: (domain: Domain, context: BuildContext) => Promise<Plan[]>,
): Promise<Plan[]> {
  if (context.options.siteUrl || context.options.basePath?.replaceAll('/', '')) {
    const message = 'the base path and the site URL are ignored, since each site is built for its own hostname'
    context.problems.warn({}, message, 'To put one site somewhere else, name it with --site.')
  }
  const options = { ...context.options, basePath: '', siteUrl: undefined }
  const plans: Plan[] = []
  for (const domain of domains) {
    const problems = context.problems.ofSite(domain.key)
    plans.push(...((await problems.attemptAsync(() => plan(domain, { ...context, options, problems }))) ?? []))
  }
  return plans
}

/** The shared docs without what the domain excludes, overridden by its own folder. */
export function domainSource(shared: Source, settings: Settings, { key }: Domain): Source {
  const { repository: whole, layers } = shared
  const [folder] = layers
  const excludes = exclusion(settings.sites[key]?.exclude ?? [], settings)
  const repository = hiding(whole, (path) => {
    const inDocs = pathWithin(folder, path)
    if (!inDocs) return false
    const inSites = pathWithin(SITES_FOLDER, inDocs)
    if (inSites !== undefined) return inSites !== '' && pathWithin(key, inSites) === undefined
    return excludes(whole.kind(path) === 'folder' ? `${inDocs}/` : inDocs)
  })
  return {
    ...shared,
    repository,
    layers: [...layers, joinPath(folder, SITES_FOLDER, key)],
    isExcluded: (path) => !repository.kind(path) && whole.kind(path) !== undefined,
  }
}

/** A pattern with a typo would publish what it was meant to keep out. */
export function reportUnusedExcludes({ source, config }: Root, { key }: Domain, problems: Problems): void {
  const { settings } = config
  const patterns = settings.sites[key]?.exclude ?? []
  if (patterns.length === 0) return
  const [folder] = source.layers
  const isShared = ({ name }: { name: string }): boolean => name !== SITES_FOLDER && name !== 'node_modules'
  const files = walkFiles(source.repository, folder, new Problems(), isShared)
  for (const [index, pattern] of patterns.entries()) {
    const excludes = exclusion([pattern.replace(/^!/, '')], settings)
    if (files.some((file) => excludes(pathWithin(folder, file) as string))) continue
    const place = config.file.placeOf(['sites', key, 'exclude', index])
    const fix = 'Name files or folders from the source folder, such as "pricing.md" or "camps/".'
    problems.warn(place, `exclude "${pattern}" matches no shared file`, fix)
  }
}

/** Whether patterns in the style of `.gitignore` match a path in the docs folder, or the original that it translates. */
function exclusion(patterns: string[], { lang, languages }: Settings): (path: string) => boolean {
  if (patterns.length === 0) return () => false
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(patterns.map(withoutLeadingDot))
  const keys = Object.keys(languages)
  return (path) => {
    const [, first = '', rest] = /^([^/]*)\/(.+)/.exec(path) ?? []
    const isTranslation = rest && keys.length > 0 && [lang, ...keys].some((key) => sameLanguage(key, first))
    return rules.ignores(path) || (!!isTranslation && rules.ignores(rest))
  }
}

function withoutLeadingDot(pattern: string): string {
  return pattern.replace(/^(!?)\.\//, '$1/')
}
