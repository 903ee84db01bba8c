import type { Environment } from '../env/environment.js'
import type { PublicVariables } from '../env/readable.js'
import type { Variables } from '../env/variables.js'
import { joinPath } from '../files/paths.js'
import type { KeyPath } from '../formats/document.js'
import type { Location } from '../formats/url.js'
import { merged } from '../formats/values.js'
import type { Place } from '../problems/problem.js'
import { Problems } from '../problems/problems.js'
import { type ConfigFile, overridden, parseConfigFile } from './config-file.js'
import type { Config, EditionFacts, Remote } from './config.js'
import type { Import } from './import.js'
import { withImport } from './imported-config.js'
import { interpolate } from './interpolate.js'
import { configOfOldVersion, unlessForeign } from './old-config.js'
import type { Settings } from './schema.js'
import { readSettings } from './settings.js'

export interface ConfigRequest {
  /** The path of `config.toml`, and its bytes if it exists. */
  toml: { file: string; bytes: Buffer | undefined }
  /** The docs folder. */
  folder: string
  findImport: (request: ImportRequest) => Promise<Import | undefined>
  /** For an old version: today's settings, from which it takes what names the site. */
  inherited?: Settings
  /** The first wins over the config's `site_name`, and the second is used without one. The last is a last resort. */
  siteName: { given?: string; fallback?: string; ofFolder?: string }
  remoteOf: (repoUrl: string | undefined) => Remote | undefined
  environment: Environment
  problems: Problems
}

export interface ImportRequest {
  /** A path in the repository; any config that describes the docs; or none, with a note if there is such a config. */
  wanted: { path: string } | 'any' | 'suggest'
  /** Of the key `import`. */
  place: Place
  variables: (texts?: string[]) => PublicVariables
  problems: Problems
}

/** Lets `${SITE}` pass the checks until the site's real URL is known. */
const PLACEHOLDER_LOCATION: Location = { origin: 'https://example.invalid', basePath: '' }

/** The only way to a site's config: `config.toml`, over what it imports. Undefined if it has errors. */
export async function loadConfig(request: ConfigRequest): Promise<SiteConfig | undefined> {
  const { inherited, problems } = request
  const parsed = parseConfigFile(request.toml.file, request.toml.bytes, problems)
  const toml = inherited ? unlessForeign(parsed) : parsed
  const imported = await importUnder(toml, request)
  const file = imported ? withImport(toml, imported, problems) : toml
  return checked(inherited ? configOfOldVersion(file, inherited) : file, undefined, request)
}

async function importUnder(toml: ConfigFile, request: ConfigRequest): Promise<Import | undefined> {
  const { folder, environment, problems } = request
  const key = toml.data.import
  environment.noteSecrets(toml)
  const variables = (texts?: string[]): PublicVariables =>
    environment.variablesOf(toml, PLACEHOLDER_LOCATION, new Problems()).readable(texts)
  const find = (wanted: ImportRequest['wanted']): Promise<Import | undefined> =>
    request.findImport({ wanted, place: toml.placeOf(['import']), variables, problems })
  if (key === undefined) return find(toml.files.length === 0 ? 'any' : 'suggest')
  if (key === true) return find('any')
  return typeof key === 'string' && key.trim() ? find({ path: joinPath(folder, key) }) : undefined
}

/** A valid config, before it is known in which language and at which URL it is used. */
export class SiteConfig {
  constructor(
    /** These say which domains, versions and languages there are. */
    readonly settings: Settings,
    /** With no table applied and no variable filled in. */
    readonly file: ConfigFile,
    private readonly domainKey: string | undefined,
    private readonly request: ConfigRequest,
  ) {}

  /** With the domain's `[sites]` table applied. Undefined if that has errors. */
  forDomain({ key, hostname }: { key: string; hostname: string }, problems: Problems): SiteConfig | undefined {
    // Each domain sets its own URL, so ignore the shared one.
    const urls = { site_url: `https://${hostname}`, base_path: undefined, feed: { link: '' } }
    return checked({ ...this.file, data: merged(this.file.data, urls) }, key, { ...this.request, problems })
  }

  /** With the language's `[languages]` table applied and the variables filled in. Undefined if either has errors. */
  forEdition(languageKey: string | undefined, facts: EditionFacts): Config | undefined {
    const { siteName, remoteOf } = this.request
    const file = withTables(this.file, this.domainKey, languageKey)
    const { settings, variables } = this.#fill(file, facts)
    if (!settings) return undefined

    const { feed } = settings
    const remote = remoteOf(settings.repo_url)
    const name = (siteName.given ?? settings.site_name) || (siteName.fallback ?? remote?.url.split('/').at(-1))
    const path = facts.versionPath + facts.languagePath
    const inheritsFeedLink = path !== '' && feed.link !== '' && feed.link === this.settings.feed.link
    return Object.freeze({
      ...settings,
      ...facts,
      ...file.conventions,
      feed: inheritsFeedLink ? { ...feed, link: feed.link.replace(/\/$/, '') + path } : feed,
      siteName: name || siteName.ofFolder || 'Site',
      isUnnamed: !name,
      remote,
      variables,
      imported: file.imported,
      files: file.files,
      placeOf: file.placeOf,
    })
  }

  /** Those of one edition, even if some are invalid. */
  variablesOf(languageKey: string | undefined, location: Location): Variables {
    return this.#fill(withTables(this.file, this.domainKey, languageKey), location).variables
  }

  #fill(file: ConfigFile, location: Location): { settings?: Settings; variables: Variables } {
    const { environment, problems } = this.request
    const ofVariables = new Problems()
    const variables = environment.variablesOf(file, location, ofVariables)
    const filled = interpolate(file, variables, ofVariables)
    for (const problem of ofVariables.list()) problems.add(problem)
    return { settings: ofVariables.hasErrors ? undefined : readSettings(filled, problems), variables }
  }
}

function withTables(file: ConfigFile, domainKey: string | undefined, languageKey?: string): ConfigFile {
  const languageIn = (...table: string[]): KeyPath[] =>
    languageKey === undefined ? [] : [[...table, 'languages', languageKey]]
  const ofDomain = domainKey === undefined ? [] : [['sites', domainKey], ...languageIn('sites', domainKey)]
  return overridden(file, [...languageIn(), ...ofDomain])
}

function checked(file: ConfigFile, domainKey: string | undefined, request: ConfigRequest): SiteConfig | undefined {
  const settings = readSharedSettings(withTables(file, domainKey), request)
  return settings && new SiteConfig(settings, file, domainKey, request)
}

/**
 * A domain or a language may yet declare a variable or give it a default, so invalid variables are reported here only
 * if the settings cannot be read without them.
 */
function readSharedSettings(file: ConfigFile, { environment, problems }: ConfigRequest): Settings | undefined {
  environment.noteSecrets(file)
  if (!JSON.stringify(file.data).includes('${')) return readSettings(file, problems)
  const [ofVariables, ofSettings] = [new Problems(), new Problems()]
  const variables = environment.variablesOf(file, PLACEHOLDER_LOCATION, ofVariables)
  const settings = readSettings(interpolate(file, variables, ofVariables), ofSettings)
  if (!settings) for (const problem of (ofVariables.hasErrors ? ofVariables : ofSettings).list()) problems.add(problem)
  for (const [key, site] of Object.entries(settings?.sites ?? {})) {
    const name = nameOfDomain(withTables(file, key), environment)
    if (name !== site.site_name && name !== settings?.site_name) site.site_name = name
  }
  return settings
}

/** Other domains link to it by a name that may use its own variables. */
function nameOfDomain(file: ConfigFile, environment: Environment): unknown {
  const ignored = new Problems()
  const name = { ...file, data: { site_name: file.data.site_name } }
  return interpolate(name, environment.variablesOf(file, PLACEHOLDER_LOCATION, ignored), ignored).data.site_name
}
