import { parseConfigFile } from '../../config/config-file.js'
import type { Location } from '../../config/location.js'
import type { Settings } from '../../config/schema.js'
import type { Environment } from '../../env/environment.js'
import { readFilledSettings, readOutline } from '../../env/settings.js'
import { encodePath } from '../../formats/url.js'
import { ThemeAssets } from '../../layout/theme-assets.js'
import type { SiteFiles } from '../../outputs/site-files.js'
import type { Problems } from '../../problems/problems.js'
import { findAbroad } from './abroad.js'
import { type Assembled, assemble } from '../assemble.js'
import { domainSource } from './domains.js'
import { type Edition, readEdition } from '../edition.js'
import { languagesOf } from './languages.js'
import { type Family, relativesOf } from './relatives.js'
import { settleConfig } from '../settle-config.js'
import type { CompileOptions, Domain } from '../site.js'
import { configOf, plainSource, type Source } from './source.js'
import { addOriginalTitles, anchorTranslator, originalEdition, type Version } from './translations.js'
import type { OldVersion } from './versions.js'
import type { Workspace } from '../workspace.js'

export interface Compilation {
  workspace: Workspace
  environment: Environment
  options: CompileOptions
  problems: Problems
}

/** A source whose config is sound. */
export interface Root {
  source: Source
  settings: Settings
}

/** The root of a domain, below which its versions and languages lie. */
export interface Home {
  location: Location
  files: SiteFiles
  /** Today's config, before any table is laid over it. */
  sharedSettings: Settings
}

/** Today's docs and their config. Undefined if that has errors. */
export function readShared(compilation: Compilation): Root | undefined {
  const { workspace, problems } = compilation
  const { tree, docsFolder } = workspace
  const { file, bytes } = workspace.readConfig(tree, docsFolder)
  return readRoot(plainSource(tree, docsFolder, parseConfigFile(file, bytes, problems)), compilation)
}

export function readRoot(source: Source, { environment, problems }: Compilation): Root | undefined {
  const settings = readOutline(configOf(source), environment, problems)
  return settings && { source, settings }
}

export function rootOfDomain(
  shared: Root | undefined,
  domain: Domain | undefined,
  compilation: Compilation,
): Root | undefined {
  return shared && domain ? readRoot(domainSource(shared.source, shared.settings, domain), compilation) : shared
}

/** Reads today's docs, or an old version's, in each language. */
export async function readVersion(
  root: Root,
  home: Home,
  old: (OldVersion & { commit: string; files: SiteFiles }) | undefined,
  { workspace, environment, options, problems }: Compilation,
): Promise<Version | undefined> {
  // The theme's files are named after their content, so every edition can use the same ones.
  const publishAsset = (path: string, content: Uint8Array): string => {
    home.files.offer(path, content)
    return `${home.location.basePath}/${encodePath(path)}`
  }
  const versionPath = old?.path ?? ''
  const editions: Edition[] = []
  for (const [language, source] of languagesOf(root.source, root.settings)) {
    const location = { ...home.location, basePath: home.location.basePath + versionPath + language.path }
    const { settings, variables } = readFilledSettings(configOf(source), location, environment, problems) ?? {}
    if (!settings || !variables) return undefined
    const placement = { ...home.location, versionPath, language, ref: old?.ref, rootFeedLink: root.settings.feed.link }
    const plan = {
      source,
      language,
      variables,
      ref: old?.ref,
      problems,
      config: settleConfig(settings, source, placement, workspace, options),
      files: (old ?? home).files.below(versionPath + language.path),
      assets: new ThemeAssets(publishAsset),
    }
    editions.push(
      await readEdition({ ...plan, readHistory: (paths) => workspace.history(paths, old?.commit) }, options),
    )
  }
  return { title: old?.title, path: versionPath, editions: editions as Version['editions'] }
}

export function assembleVersion(version: Version, family: Family): Assembled[] {
  const original = originalEdition(version)
  const assembled: Assembled[] = []
  for (const edition of version.editions) {
    addOriginalTitles(edition, original)
    assembled.push(
      assemble(edition, {
        relatives: relativesOf(edition, version, family),
        abroad: (path, folder) => findAbroad(path, folder, version, family),
        translateAnchor: anchorTranslator(edition, original),
        languagePaths: version.editions.map(({ language }) => language.path).filter(Boolean),
        originalLanguage: original.language.code,
        envScope: { site: family.domain?.key, language: assembled[0] && edition.language.code, ref: edition.ref },
        root: assembled[0],
      }),
    )
  }
  for (const edition of assembled) edition.resolveLinks()
  return assembled
}
