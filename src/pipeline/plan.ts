import { pathWithin } from '../files/paths.js'
import { SiteFiles } from '../files/site-files.js'
import { encodePath, type Location } from '../formats/url.js'
import { ThemeAssets } from '../layout/theme-assets.js'
import type { BuildContext } from './context.js'
import type { EditionPlan, Root, SitePlan } from './edition.js'
import { currentRoot, locate, oldRoot, onDomain } from './roots.js'
import type { CompileOptions, Domain } from './site.js'
import { chosenDomain, domainsOf, forEachDomain, reportUnusedExcludes } from './variants/domains.js'
import type { FailedVersions } from './variants/failed-versions.js'
import { languagesOf } from './variants/languages.js'
import { oldVersionsOf } from './variants/versions.js'

/** Loads the config, and plans an edition for each domain, version and language. Undefined if it has errors. */
export async function planSite(context: BuildContext, failed: FailedVersions): Promise<SitePlan | undefined> {
  const shared = await currentRoot(context)
  if (!shared) return undefined

  const files = new SiteFiles()
  const domains = domainsOf(shared.config.settings)
  const domain = chosenDomain(domains, context.options)
  const editions =
    domain || domains.length === 0
      ? await planDomain(shared, domain, files, context, failed)
      : await forEachDomain(domains, context, (each, own) =>
          planDomain(shared, each, files.below(each.key), own, failed),
        )
  return { editions, files, domains, domain }
}

async function planDomain(
  shared: Root,
  domain: Domain | undefined,
  files: SiteFiles,
  context: BuildContext,
  failed: FailedVersions,
): Promise<EditionPlan[]> {
  const { options, problems } = context
  const root = onDomain(shared, domain, problems)
  if (!root) return []
  if (domain) reportUnusedExcludes(shared, domain, problems)
  const location = await locate(root, options)
  const current = planLanguages(root, location, files, options)

  const versions = current[0] ? oldVersionsOf(current[0].config, context) : []
  const old = await failed.planEach(versions, root, async (version, own) => {
    const then = onDomain(await oldRoot(version, shared, { ...context, problems: own }), domain, own)
    return then ? planLanguages(then, location, files, options) : []
  })
  return [...current, ...old]
}

/** `location` and `files` are the domain's. There are no plans if the config of any language has errors. */
function planLanguages(root: Root, location: Location, files: SiteFiles, options: CompileOptions): EditionPlan[] {
  // The theme's files are named after their content, so every edition can use the same ones.
  const publishAsset = (path: string, content: Uint8Array): string => {
    files.offer(path, content)
    return `${location.basePath}/${encodePath(path)}`
  }
  const versionPath = root.oldVersion?.path ?? ''
  const plans: EditionPlan[] = []
  for (const [language, source] of languagesOf(root)) {
    const config = root.config.forEdition(language.key, {
      origin: location.origin,
      basePath: location.basePath + versionPath + language.path,
      folder: source.layers[0],
      lang: language.code,
      previewPath: options.previewPath ?? '',
      versionPath,
      languagePath: language.path,
      isExcluded: source.isExcluded,
      isTranslated: (file) => language.folders.some((folder) => pathWithin(folder, file) !== undefined),
      noindex: root.oldVersion !== undefined || options.previewPath !== undefined,
      isLive: options.previewPath === undefined && !options.isUnpublished,
    })
    if (!config) return []
    const assets = new ThemeAssets(publishAsset)
    plans.push({ root, language, source, config, files: files.below(versionPath + language.path), assets })
  }
  return plans
}
