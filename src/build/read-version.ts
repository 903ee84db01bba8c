import { parseConfigFile } from '../config/config-file.js'
import type { Location } from '../config/location.js'
import type { Settings } from '../config/schema.js'
import type { Environment } from '../env/environment.js'
import { readFilledSettings, readOutline } from '../env/settings.js'
import type { FileTree } from '../files/tree.js'
import type { SiteFiles } from '../outputs/site-files.js'
import type { Problems } from '../problems/problems.js'
import { type Assembled, assemble } from './assemble.js'
import { domainSource } from './domains.js'
import { type Edition, readEdition } from './edition.js'
import { languagesOf } from './languages.js'
import { type Family, findAbroad, relativesOf, type Version } from './relatives.js'
import { settleConfig } from './settle-config.js'
import type { CompileOptions, Domain } from './site.js'
import type { Source } from './source.js'
import type { OldVersion } from './versions.js'
import type { Workspace } from './workspace.js'

export interface Compilation {
  workspace: Workspace
  environment: Environment
  options: CompileOptions
  problems: Problems
}

export interface Root {
  source: Source
  settings: Settings
}

/** A tree and its own config. Undefined if the config has errors. */
export function readRoot(tree: FileTree, { workspace, environment, problems }: Compilation): Root | undefined {
  const { file, bytes } = workspace.readConfig(tree)
  const configFile = parseConfigFile(file, bytes, problems)
  const settings = readOutline(configFile, environment, problems)
  return settings && { source: { tree, configFile, overlays: [] }, settings }
}

export function rootOfDomain(
  shared: Root,
  domain: Domain | undefined,
  { workspace, environment, problems }: Compilation,
): Root | undefined {
  if (!domain) return shared
  const source = domainSource(shared.source, shared.settings, workspace.docsFolder, domain)
  const settings = readOutline(source.configFile, environment, problems)
  return settings && { source, settings }
}

export async function readVersion(
  root: Root,
  { origin, basePath }: Location,
  old: OldVersion | undefined,
  files: SiteFiles,
  { workspace, environment, options, problems }: Compilation,
): Promise<Version | undefined> {
  const editions: Edition[] = []
  for (const { source, path, label } of languagesOf(root.source, root.settings, workspace.docsFolder)) {
    const placement = { origin, basePath: basePath + (old?.path ?? ''), languagePath: path, isOld: old !== undefined }
    const location = { origin, basePath: placement.basePath + path }
    const { settings, variables } = readFilledSettings(source.configFile, location, environment, problems) ?? {}
    if (!settings || !variables) return undefined
    const config = settleConfig(settings, source.configFile, placement, workspace, options)
    const plan = {
      ...source,
      config,
      variables,
      ref: old?.ref,
      problems,
      languageLabel: label,
      files: files.below((old?.path ?? '') + path),
    }
    editions.push(await readEdition({ ...plan, readHistory: (paths) => workspace.history(paths, old?.ref) }, options))
  }
  return { title: old?.title, editions: editions as Version['editions'] }
}

export function assembleVersion(version: Version, family: Family): Assembled[] {
  const assembled: Assembled[] = []
  for (const edition of version.editions) {
    const abroad = (path: string, folder: string): string | undefined => findAbroad(path, folder, version, family)
    const envScope = { site: family.domain?.key, language: assembled[0] && edition.config.lang, ref: edition.ref }
    assembled.push(
      assemble(edition, { relatives: relativesOf(edition, version, family), abroad, original: assembled[0], envScope }),
    )
  }
  return assembled
}
